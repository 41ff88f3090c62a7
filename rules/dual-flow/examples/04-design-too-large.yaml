# yaml-language-server: $schema=../../schemas/case.schema.json
# No diameter passes, so the nearest miss is shown. The loads are invented.
method: dual-flow
workflow: design
title: A load beyond the series

inputs:
  vapor_density: 1.2 kg/m3
  liquid_density: 998 kg/m3
  vapor_viscosity: 1.8e-5 Pa*s
  liquid_viscosity: 1e-3 Pa*s
  surface_tension: 0.0727 N/m
  free_area_fraction: 0.15
  plate_thickness: 3 mm
  tray_spacing: 400 mm
  hole_diameter: 5 mm
  allowed_velocity: 1.3 m/s
sections:
  - name: Overload
    vapor_flow: 100 m3/s
    liquid_flow: 800 m3/h
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: fail
      values:
        diameter: absent
        nearest.diameter: 9000
        nearest.estimated_diameter: 9896.54
        nearest.tray_drop_pa: 509.869
      checks: {diameter_found: fail, nearest.vapor_capacity: fail}
