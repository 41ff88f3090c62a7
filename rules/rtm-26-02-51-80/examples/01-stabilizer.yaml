# yaml-language-server: $schema=../../schemas/case.schema.json
# A naphtha stabilizer that passes. The loads are invented but typical.
method: rtm-26-02-51-80
workflow: rating
title: Stabilizer K-1

inputs:
  system: stabilization
  required_turndown: 2
  tray_type: TSK-100
  tray_spacing: 600 mm
  diameter: 1800 mm
  passes: 1
  working_area: 1.83 m2
  downcomer_area: 0.356 m2
  weir_length: 1.43 m
  downcomer_gap: 60 mm
  slot_area: 0.275 m2
  valve_area: 0.275 m2

sections:
  - name: Top
    temperature: 62 °C
    pressure: 11 kgf/cm2
    vapor_flow: 2900 m3/h
    liquid_flow: 68 m3/h
    vapor_density: 22.5 kg/m3
    liquid_density: 512 kg/m3
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: pass
      values:
        weir_load: 47.55245
        velocity_factor: 0.09437551
        max_velocity_factor: 0.1438529
        turndown: 2.971706
        downcomer_velocity: 0.05305868
        tray_drop: 128.1134
        froth_height: 599.2251

  - name: Bottom
    temperature: 168 °C
    pressure: 11.3 kgf/cm2
    vapor_flow: 2150 m3/h
    liquid_flow: 124 m3/h
    vapor_density: 29 kg/m3
    liquid_density: 575 kg/m3
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: pass
      values:
        weir_load: 86.71329
        velocity_factor: 0.07521207
        max_velocity_factor: 0.0867365
        turndown: 2.892772
        downcomer_velocity: 0.09675406
        tray_drop: 99.81599
        froth_height: 597.8006
