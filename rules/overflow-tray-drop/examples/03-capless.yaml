# yaml-language-server: $schema=../../schemas/case.schema.json
# Geometry from chords, given coefficients, and both ends of the weir rule. The loads are invented.
method: overflow-tray-drop
workflow: rating
title: Other capless trays

inputs:
  vapor_density: 2.7 kg/m3
  liquid_density: 805 kg/m3
  surface_tension: 21 mN/m
  vapor_flow: 0.8 m3/s
  liquid_flow: 30 m3/h
  weir_height: 40 mm
  hydraulic_radius: 2.5 mm
sections:
  - name: S elements
    tray_kind: s_element
    diameter: 1400 mm
    downcomer_fraction: 12 %
    hole_fraction: 12 %
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        weir_crest: 27.6882
        dry_drop_pa: 197.263
        liquid_drop_pa: 310.031
        surface_drop: 8.4
        tray_drop_pa: 515.694
        combined_drop_pa: 505.278

  - name: High crest
    tray_kind: other
    resistance_coefficient: 3.6
    aeration_factor: 0.5
    diameter: 1600 mm
    hole_area: 0.12 m2
    weir_length: 1.2 m
    liquid_flow: 180 m3/h
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        weir_crest: 84.6932
        dry_drop_pa: 216.0
        liquid_drop_pa: 492.354
        surface_drop: 8.4
        tray_drop_pa: 716.754
        combined_drop_pa: 823.273

  - name: Thin layer
    tray_kind: sieve
    resistance_coefficient: 1.45
    hole_area: 0.15 m2
    weir_length: 1.2 m
    weir_height: 20 mm
    liquid_flow: 5 m3/h
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        weir_crest: 7.76808
        dry_drop_pa: 55.68
        liquid_drop_pa: 127.186
        surface_drop: 8.4
        tray_drop_pa: 191.266
        combined_drop_pa: 198.911
      checks: {liquid_layer: fail}
