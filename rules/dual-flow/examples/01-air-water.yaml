# yaml-language-server: $schema=../../schemas/case.schema.json
# Round holes. The excerpt has no worked example. The loads are invented.
method: dual-flow
workflow: rating
title: Air and water on a dual-flow tray

inputs:
  vapor_density: 1.2 kg/m3
  liquid_density: 998 kg/m3
  vapor_viscosity: 1.8e-5 Pa*s
  liquid_viscosity: 1e-3 Pa*s
  surface_tension: 0.0727 N/m
  free_area_fraction: 0.15
  plate_thickness: 3 mm
  tray_spacing: 400 mm
  diameter: 1000 mm
  hole_diameter: 5 mm
sections:
  - name: Design load
    vapor_mass_flow: 1.4 kg/s
    liquid_mass_flow: 2.8 kg/s
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        reynolds: 3300.99
        dry_resistance: 1.63858
        liquid_hole_share: 0.152656
        froth_density: 0.185725
        tray_drop_pa: 471.833
        froth_height: 153.651
        velocity_property_factor: 0.982674
        entrainment_property_factor: 1.00787
        separation_height: 119.104
