# yaml-language-server: $schema=../../schemas/case.schema.json
# The allowed velocity sets one diameter, and the spacing the other. The loads are invented.
method: dual-flow
workflow: design
title: Sizing a dual-flow column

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
  - name: Top
    vapor_mass_flow: 1.4 kg/s
    liquid_mass_flow: 2.8 kg/s
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: pass
      values:
        diameter: 1200
        estimated_diameter: 1068.95
        tray_drop_pa: 259.783

  - name: Bottom
    vapor_mass_flow: 1.7 kg/s
    liquid_mass_flow: 14 kg/s
    tray_spacing: 200 mm
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: pass
      values:
        diameter: 1400
        estimated_diameter: 1177.92
        tray_drop_pa: 363.988
