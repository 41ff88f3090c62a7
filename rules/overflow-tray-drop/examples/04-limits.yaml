# yaml-language-server: $schema=../../schemas/case.schema.json
# The least depth of liquid, the longest weir and the flow through a slot. The loads are invented.
method: overflow-tray-drop
workflow: rating
title: Limits and intermediate results

inputs:
  vapor_density: 2.7 kg/m3
  liquid_density: 805 kg/m3
  surface_tension: 21 mN/m
  diameter: 1600 mm
sections:
  - name: Liquid just too shallow
    vapor_flow: 1.2 m3/s
    liquid_flow: 13.6 m3/h
    weir_length: 1.2 m
    weir_height: 24.7 mm
    hole_area: 0.15 m2
    tray_kind: sieve
    hole_diameter: 5 mm
    expect:
      source: A separate calculation by the same equations.
      values:
        weir_load: 11.333333
        liquid_depth: 39.836531
        hole_velocity: 8
        dry_resistance: 1.82
        tray_drop_pa: 356.51083
      checks: {liquid_layer: fail}

  - name: Four passes with swept-back weirs of nearly four diameters
    vapor_flow: 12 m3/s
    liquid_flow: 450 m3/h
    weir_length: 19.92 m
    weir_height: 40 mm
    hole_area: 1.4 m2
    diameter: 5000 mm
    tray_kind: sieve
    hole_diameter: 5 mm
    expect:
      source: A separate calculation by the same equations.
      values: {weir_load: 22.590361, tray_drop_pa: 490.33274}
      checks: {liquid_layer: pass}

  - name: Flow through one slot of a cap
    vapor_flow: 0.8 m3/s
    liquid_flow: 30 m3/h
    tray_kind: bubble_cap
    weir_length: 1.2 m
    weir_height: 60 mm
    slot_count: 1600
    slot_height: 30 mm
    slot_top_width: 4 mm
    slot_discharge_coefficient: 0.62
    slot_submergence: 20 mm
    expect:
      source: A separate calculation by the same equations.
      values: {slot_flow: 0.0005, hole_velocity: 4.1666667}

  - name: A layer just below that which needs no weir
    vapor_flow: 1.2 m3/s
    liquid_flow: 107 m3/h
    weir_length: 1.2 m
    weir_height: 20 mm
    hole_area: 0.15 m2
    tray_kind: sieve
    hole_diameter: 5 mm
    expect:
      source: A separate calculation by the same equations.
      values: {liquid_depth: 79.876482}
      notes: {liquid_depth: absent}
