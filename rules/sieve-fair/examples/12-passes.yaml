# yaml-language-server: $schema=../../schemas/case.schema.json
# Two and four passes. The geometry is published; the loads are invented. Published values are as quoted by public
# implementations.
method: sieve-fair
workflow: rating
title: Trays of several passes

inputs:
  drop_method: sinnott
  vapor_density: 4 kg/m3
  liquid_density: 700 kg/m3
  vapor_flow: 4.5 m3/s
  liquid_flow: 200 m3/h
  tray_spacing: 600 mm
  weir_height: 50 mm
  surface_tension: 20 mN/m
  hole_diameter: 12 mm
  plate_thickness: 3 mm
  hole_fraction: 8 %
  diameter: 2900 mm
  downcomer_fraction: 0.13020048
  passes: 2
sections:
  - name: Klemola and Ilme
    expect:
      - source: Klemola and Ilme's plant column, with downcomers of 0.86 m2. They give each of the two weirs.
        tolerance: 0.5 %
        values:
          weir_length: 3.718
          central.weir_length: 5.77
          active_area: 4.9
      - source: A separate calculation by the same equations.
        tolerance: 0.01 %
        values:
          weir_length: 3.72165
          central.weir_length: 5.76949
          weir_crest: 45.4697
          central.weir_crest: 33.946

  - name: Four passes
    passes: 4
    diameter: 4000 mm
    downcomer_fraction: 12 %
    expect:
      - source: A separate calculation by the same equations. None is published.
        tolerance: 0.01 %
        values:
          weir_length: 12.0411
          central.weir_length: 14.218

  - name: Spacing 12 in
    tray_spacing: 12 in
    pass_rule: weir_load
    expect:
      source: Resetarits and Ogundeji's limit; the load is a separate calculation.
      tolerance: 0.01 %
      values: {weir_load_limits.limit: 3, pass_weir_load: 6.00985}
      checks: {weir_load_range: fail}

  - name: Spacing 15 in
    tray_spacing: 15 in
    pass_rule: weir_load
    expect:
      source: Resetarits and Ogundeji's limit; the load is a separate calculation.
      tolerance: 0.01 %
      values: {weir_load_limits.limit: 5, pass_weir_load: 6.00985}
      checks: {weir_load_range: fail}

  - name: Spacing 18 in
    tray_spacing: 18 in
    pass_rule: weir_load
    expect:
      source: Resetarits and Ogundeji's limit; the load is a separate calculation.
      tolerance: 0.01 %
      values: {weir_load_limits.limit: 8, pass_weir_load: 6.00985}
      checks: {weir_load_range: pass}

  - name: Spacing 21 in
    tray_spacing: 21 in
    pass_rule: weir_load
    expect:
      source: Resetarits and Ogundeji's limit; the load is a separate calculation.
      tolerance: 0.01 %
      values: {weir_load_limits.limit: 10, pass_weir_load: 6.00985}
      checks: {weir_load_range: pass}

  - name: Spacing 24 in
    tray_spacing: 24 in
    pass_rule: weir_load
    expect:
      source: Resetarits and Ogundeji's limit; the load is a separate calculation.
      tolerance: 0.01 %
      values: {weir_load_limits.limit: 13, pass_weir_load: 6.00985}
      checks: {weir_load_range: pass}
