# yaml-language-server: $schema=../../schemas/case.schema.json
# An amine absorber asked to take a quarter more solvent than it was built for. It fails, and the advice says why.
# The loads are invented but typical.
method: rtm-26-02-51-80
workflow: rating
title: Amine absorber C-201, raised circulation

inputs:
  system: amine_absorber
  required_turndown: 2
  tray_type: TSK-200
  tray_spacing: 500 mm
  diameter: 2000 mm
  working_area: 2.64 m2
  downcomer_area: 0.251 m2
  weir_length: 1.36 m
  downcomer_gap: 45 mm
  slot_area: 0.396 m2
  valve_area: 0.198 m2
  vapor_mass_flow: 72 t/h
  vapor_density: 31 kg/m3
  liquid_density: 1030 kg/m3

sections:
  - name: As built
    liquid_mass_flow: 94 t/h
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: pass
      values:
        weir_load: 67.10451
        velocity_factor: 0.06149849
        max_velocity_factor: 0.07988755
        turndown: 2.365326
        downcomer_velocity: 0.1009984
        tray_drop: 74.9818
        froth_height: 574.8788

  - name: Raised
    liquid_mass_flow: 118 t/h
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: fail
      values:
        weir_load: 84.23758
        velocity_factor: 0.06149849
        max_velocity_factor: 0.07080268
        turndown: 2.365326
        downcomer_velocity: 0.1267852
        tray_drop: 69.03632
        froth_height: 588.6321
      checks: {downcomer_capacity: fail}
