# yaml-language-server: $schema=../../schemas/case.schema.json
# The steps between the loads and the spacing check, on a slotted tray. The loads are invented.
method: dual-flow
workflow: rating
title: Velocities and the required spacing

inputs:
  vapor_density: 1.2 kg/m3
  liquid_density: 998 kg/m3
  vapor_viscosity: 1.8e-5 Pa*s
  liquid_viscosity: 1e-3 Pa*s
  surface_tension: 0.0727 N/m
  diameter: 1200 mm
  tray_spacing: 400 mm
  free_area_fraction: 0.18
  slot_width: 4 mm
  plate_thickness: 3 mm
sections:
  - name: Air and water
    vapor_mass_flow: 2 kg/s
    liquid_mass_flow: 5 kg/s
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values:
        opening_size: 4
        vapor_velocity: 1.4736569
        hole_velocity: 8.1869827
        surface_drop: 36.35
        required_spacing: 218.06414
