# yaml-language-server: $schema=../../schemas/case.schema.json
# Slots, given property factors, and each check failing. The loads are invented.
method: dual-flow
workflow: rating
title: Slotted tray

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
  slot_width: 4 mm
  allowed_velocity: 1.6 m/s
sections:
  - name: Given factors
    vapor_mass_flow: 1.4 kg/s
    liquid_mass_flow: 2.8 kg/s
    velocity_property_factor: 0.9
    entrainment_property_factor: 1.2
    allowed_entrainment: 5 %
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        reynolds: 5281.59
        dry_resistance: 1.44457
        liquid_hole_share: 0.156802
        froth_density: 0.185725
        tray_drop_pa: 418.071
        froth_height: 144.181
        velocity_property_factor: 0.9
        entrainment_property_factor: 1.2
        separation_height: 182.409

  - name: Overload
    vapor_flow: 2 m3/s
    liquid_flow: 20 m3/h
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        reynolds: 9054.15
        dry_resistance: 1.428
        liquid_hole_share: 0.170336
        froth_density: 0.194635
        tray_drop_pa: 1203.91
        froth_height: 424.457
        velocity_property_factor: 0.982674
        entrainment_property_factor: 1.00787
        separation_height: 204.178
      checks: {spacing: fail, vapor_capacity: fail}
