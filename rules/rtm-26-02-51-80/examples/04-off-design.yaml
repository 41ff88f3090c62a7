# yaml-language-server: $schema=../../schemas/case.schema.json
# One tray at the edges of the method: each section takes a branch that ordinary loads do not. The loads are invented.
method: rtm-26-02-51-80
workflow: rating
title: Gas plant column, off-design cases

inputs:
  system_factor: 0.9
  required_turndown: 1.5
  tray_type: TSK-100
  tray_spacing: 450 mm
  working_area: 1.69 m2
  downcomer_area: 0.2 m2
  weir_length: 1.1 m
  downcomer_gap: 60 mm
  slot_area: 0.25 m2
  valve_area: 0.25 m2
  vapor_density: 6 kg/m3
  liquid_density: 700 kg/m3

sections:
  - name: Low reflux
    vapor_flow: 1.2 m3/s
    liquid_flow: 13.2 m3/h
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: fail
      values:
        weir_load: 12
        velocity_factor: 0.07335807
        max_velocity_factor: 0.09129907
        turndown: 1.2
        downcomer_velocity: 0.01833333
        tray_drop: 80.33281
        froth_height: 433.6585
      checks: {turndown_range: fail}

  - name: Start-up
    vapor_flow: 0.5 m3/s
    liquid_flow: 22 m3/h
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: fail
      values:
        weir_load: 20
        velocity_factor: 0.03056586
        max_velocity_factor: 0.09172794
        turndown: 1.067317
        downcomer_velocity: 0.03055556
        tray_drop: 51.11808
        froth_height: 390.7334
      checks: {turndown_range: fail}

  - name: Blowing dry
    vapor_flow: 1.9 m3/s
    liquid_flow: 8 m3/h
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: fail
      values:
        weir_load: 7.272727
        velocity_factor: 0.1161503
        max_velocity_factor: absent
        turndown: absent
        downcomer_velocity: 0.01111111
        tray_drop: 138.7977
        froth_height: 540.685
      checks: {operating_region: fail, turndown_range: skipped, vapor_capacity: skipped}

  - name: Valves blanked
    vapor_flow: 0.9 m3/s
    liquid_flow: 88 m3/h
    valve_area: 0.04 m2
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: fail
      values:
        weir_load: 80
        velocity_factor: 0.05501856
        max_velocity_factor: 0.06582695
        turndown: 2.116098
        downcomer_velocity: 0.1222222
        tray_drop: 89.48135
        froth_height: 598.9831
      checks: {downcomer_backup: fail}

  - name: No valves
    vapor_flow: 0.8 m3/s
    liquid_flow: 40 m3/h
    tray_type: TS
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: pass
      values:
        weir_load: 36.36364
        velocity_factor: 0.04890538
        max_velocity_factor: 0.0681306
        turndown: 1.807199
        downcomer_velocity: 0.05555556
        tray_drop: 84.05924
        froth_height: 408.1527
