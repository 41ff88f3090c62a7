# yaml-language-server: $schema=../../schemas/case.schema.json
# Slots of each shape, and slots that are too few. The expected openings come from numerical integration over the slot.
# The loads are invented.
method: overflow-tray-drop
workflow: rating
title: Bubble caps

inputs:
  vapor_density: 2.7 kg/m3
  liquid_density: 805 kg/m3
  surface_tension: 21 mN/m
  vapor_flow: 0.8 m3/s
  liquid_flow: 30 m3/h
  tray_kind: bubble_cap
  weir_height: 60 mm
  weir_length: 1.2 m
  slot_count: 1500
  slot_height: 30 mm
  slot_discharge_coefficient: 0.62
  slot_submergence: 20 mm
  diameter: 1600 mm
sections:
  - name: Rectangle
    slot_top_width: 4 mm
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        weir_crest: 25.6496
        full_slot_flow: 0.000655962
        slot_opening: 26.1337
        slot_centroid: 13.0669
        dry_drop_pa: 133.333
        liquid_drop_pa: 463.687
        surface_drop: 11.9
        tray_drop_pa: 608.921

  - name: Trapezoid
    slot_top_width: 3 mm
    slot_bottom_width: 7 mm
    liquid_gradient: 10 mm
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        weir_crest: 25.6496
        full_slot_flow: 0.000754356
        slot_opening: 24.8137
        slot_centroid: 13.8768
        dry_drop_pa: 85.3333
        liquid_drop_pa: 509.568
        surface_drop: 9.81865
        tray_drop_pa: 604.72

  - name: Triangle
    slot_top_width: 0 mm
    slot_bottom_width: 10 mm
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        weir_crest: 25.6496
        full_slot_flow: 0.000655962
        slot_opening: 27.6165
        slot_centroid: 18.411
        dry_drop_pa: 85.3333
        liquid_drop_pa: 505.89
        surface_drop: 9.91587
        tray_drop_pa: 601.139

  - name: Too few
    slot_top_width: 4 mm
    slot_count: 500
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        weir_crest: 25.6496
        full_slot_flow: 0.000655962
        slot_opening: absent
        tray_drop_pa: absent
      checks: {slot_capacity: fail}
