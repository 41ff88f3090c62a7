# yaml-language-server: $schema=../../schemas/case.schema.json
# One 2000 mm tray on each of the 15 maximum lines of appendix 3, each time in another service of table 3.
# Four sections lie within 0.5 % of a threshold. The loads are invented.
method: rtm-26-02-51-80
workflow: rating
title: Every load line and every service

inputs:
  required_turndown: 1.5
  diameter: 2000 mm
  passes: 1
  working_area: 2.26 m2
  downcomer_area: 0.44 m2
  weir_length: 1.6 m
  downcomer_gap: 60 mm
  slot_area: 0.34 m2

sections:
  - name: Glycol absorber, TS at 450 mm
    system: glycol_absorber
    tray_type: TS
    tray_spacing: 450 mm
    vapor_flow: 0.423 m3/s
    liquid_flow: 40 m3/h
    vapor_density: 45 kg/m3
    liquid_density: 1110 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.054962356, max_velocity_factor: 0.066835732}

  # The working line meets the minimum line 0.4 % beyond its knee at 21.3.
  - name: Glycol regenerator, TSK-200 at 450 mm
    system: glycol_regenerator
    tray_type: TSK-200
    tray_spacing: 450 mm
    valve_area: 0.17 m2
    vapor_flow: 4.209 m3/s
    liquid_flow: 80 m3/h
    vapor_density: 0.8 kg/m3
    liquid_density: 1040 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.060792078, max_velocity_factor: 0.077045545, min_velocity_factor: 0.026}

  - name: Fluorocarbon column, TSK-100 at 450 mm
    system: fluorine_compounds
    tray_type: TSK-100
    tray_spacing: 450 mm
    valve_area: 0.34 m2
    vapor_flow: 0.719 m3/s
    liquid_flow: 50 m3/h
    vapor_density: 35 kg/m3
    liquid_density: 1250 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.059996211, max_velocity_factor: 0.09494636}

  # The working line meets the minimum line 0.4 % beyond its knee at 27.3.
  - name: Amine absorber, TS at 500 mm
    system: amine_absorber
    tray_type: TS
    tray_spacing: 500 mm
    vapor_flow: 0.3257 m3/s
    liquid_flow: 96 m3/h
    vapor_density: 40 kg/m3
    liquid_density: 1020 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.041593765, max_velocity_factor: 0.060385958, min_velocity_factor: 0.019}

  - name: Glycerine column, TSK-200 at 500 mm
    system: glycerine_solutions
    tray_type: TSK-200
    tray_spacing: 500 mm
    valve_area: 0.17 m2
    vapor_flow: 4.85 m3/s
    liquid_flow: 40 m3/h
    vapor_density: 0.6 kg/m3
    liquid_density: 1150 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.070044701, max_velocity_factor: 0.098793847}

  # The working line meets the minimum line 0.4 % beyond its knee at 21.3.
  - name: MEK column, TSK-100 at 500 mm
    system: mek_separation
    tray_type: TSK-100
    tray_spacing: 500 mm
    valve_area: 0.34 m2
    vapor_flow: 1.568 m3/s
    liquid_flow: 88 m3/h
    vapor_density: 2.5 kg/m3
    liquid_density: 750 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.066872995, max_velocity_factor: 0.10275791, min_velocity_factor: 0.026}

  # Equation (1) limits the downcomer.
  - name: Amine regenerator, TS at 600 mm
    system: amine_regenerator
    tray_type: TS
    tray_spacing: 600 mm
    vapor_flow: 3.02 m3/s
    liquid_flow: 70 m3/h
    vapor_density: 1.2 kg/m3
    liquid_density: 980 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.055045677, max_velocity_factor: 0.079578271, downcomer_velocity_limit: 0.1445}

  # Equation (3) limits the downcomer.
  - name: Deethanizer, TSK-200 at 600 mm
    system: deethanizer
    tray_type: TSK-200
    tray_spacing: 600 mm
    valve_area: 0.17 m2
    vapor_flow: 0.38 m3/s
    liquid_flow: 75 m3/h
    vapor_density: 45 kg/m3
    liquid_density: 450 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.080067425, max_velocity_factor: 0.11171624, downcomer_velocity_limit: 0.087301498}

  # A slot load 0.4 % above the 12.74 of (11a), so the high-load share applies.
  - name: Hydrocarbon stripper, TSK-100 at 600 mm
    system: hydrocarbon_stripper
    tray_type: TSK-100
    tray_spacing: 600 mm
    valve_area: 0.34 m2
    vapor_flow: 2.265 m3/s
    liquid_flow: 80 m3/h
    vapor_density: 9 kg/m3
    liquid_density: 700 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values:
        velocity_factor: 0.1345622
        max_velocity_factor: 0.15097747
        upper_limit: entrainment
        lower_limit: weeping
        min_velocity_factor: 0.035122326
        slot_share: 0.64
        slot_velocity: 4.2635294
        weir_height: 40
        weir_crest: 40.716264
        dry_drop: 53.603915
        liquid_drop: 60.336106
        tray_drop_pa: 782.42612
        downcomer_drop: 13.402778
        froth_height_limit: 720

  - name: Hydrocarbon absorber, TS at 700 mm
    system: hydrocarbon_absorber
    tray_type: TS
    tray_spacing: 700 mm
    vapor_flow: 0.729 m3/s
    liquid_flow: 85 m3/h
    vapor_density: 25 kg/m3
    liquid_density: 760 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.06998847, max_velocity_factor: 0.091027645}

  - name: Stabilizer, TSK-200 at 700 mm
    system: stabilization
    tray_type: TSK-200
    tray_spacing: 700 mm
    valve_area: 0.17 m2
    vapor_flow: 0.968 m3/s
    liquid_flow: 95 m3/h
    vapor_density: 22 kg/m3
    liquid_density: 520 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.090025095, max_velocity_factor: 0.11898153}

  - name: Crude column, TSK-100 at 700 mm
    system: crude_atmospheric
    tray_type: TSK-100
    tray_spacing: 700 mm
    valve_area: 0.34 m2
    vapor_flow: 3.13 m3/s
    liquid_flow: 75 m3/h
    vapor_density: 4.5 kg/m3
    liquid_density: 720 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.10983414, max_velocity_factor: 0.1600355}

  # Equation (2) limits the downcomer.
  - name: Demethanizer, TS at 800 mm
    system: demethanizer
    tray_type: TS
    tray_spacing: 800 mm
    vapor_flow: 0.412 m3/s
    liquid_flow: 80 m3/h
    vapor_density: 38 kg/m3
    liquid_density: 440 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.080069941, max_velocity_factor: 0.099739052, downcomer_velocity_limit: 0.098244695}

  - name: Vacuum column, TSK-200 at 800 mm
    system: vacuum_distillation
    tray_type: TSK-200
    tray_spacing: 800 mm
    valve_area: 0.17 m2
    vapor_flow: 6.67 m3/s
    liquid_flow: 30 m3/h
    vapor_density: 0.45 kg/m3
    liquid_density: 800 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.10002367, max_velocity_factor: 0.13043027}

  - name: Depropanizer, TSK-100 at 800 mm
    system: gas_separation
    tray_type: TSK-100
    tray_spacing: 800 mm
    valve_area: 0.34 m2
    vapor_flow: 0.931 m3/s
    liquid_flow: 110 m3/h
    vapor_density: 36 kg/m3
    liquid_density: 460 kg/m3
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {velocity_factor: 0.12003546, max_velocity_factor: 0.15346265}
