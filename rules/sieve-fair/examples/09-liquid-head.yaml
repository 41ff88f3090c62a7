# yaml-language-server: $schema=../../schemas/case.schema.json
# Book values are as quoted by public implementations; the book was not at hand. The diameter, the downcomer and the hole
# area are our own. The orifice coefficient is chosen to give the book's dry drop of 58.5 mm.
method: sieve-fair
workflow: rating
title: The liquid head by Bennett and by Fair, on the tray of Benitez, example 4.7

inputs:
  drop_method: sinnott
  vapor_flow: 1.145 m3/s
  liquid_flow: 0.000815 m3/s
  vapor_density: 1.923 kg/m3
  liquid_density: 986 kg/m3
  surface_tension: 70 mN/m
  diameter: 1000 mm
  tray_spacing: 500 mm
  downcomer_area: 0.08 m2
  downcomer_gap: 38 mm
  active_area: 0.615 m2
  hole_area: 0.062 m2
  hole_diameter: 5 mm
  weir_length: 0.719 m
  weir_height: 50 mm
  orifice_coefficient: 0.7615
sections:
  - name: Bennett
    drop_method: bennett
    expect:
      - source: A separate calculation by the same equations.
        tolerance: 0.01 %
        values:
          dry_drop: 58.5006
          bennett_froth_density: 0.274394
          bennett_liquid_head: 0.0172551
          bennett_bubble_head: 0.00868427
          tray_drop: 84.4399
          tray_drop_pa: 816.759
          downcomer_level: 142.741
          residence_time: 14.0114
      - source: Benitez, example 4.7. Its values have three figures. Recomputed, its total is 816 Pa.
        tolerance: 1 %
        values: {dry_drop: 58.5, bennett_froth_density: 0.274, bennett_liquid_head: 0.0173, tray_drop_pa: 811}

  - name: Bennett, with a low weir
    drop_method: bennett
    weir_height: 10 mm
    downcomer_gap: 8 mm
    expect:
      - source: A separate calculation by the same equations.
        tolerance: 0.01 %
        values:
          dry_drop: 58.5006
          bennett_froth_density: 0.274394
          bennett_liquid_head: 0.00705615
          bennett_bubble_head: 0.00868427
          tray_drop: 74.241
          tray_drop_pa: 718.108
          downcomer_level: 95.7272
          residence_time: 9.39653

  - name: Fair
    drop_method: fair
    expect:
      - source: A separate calculation by the same equations.
        tolerance: 0.01 %
        values:
          dry_drop: 58.5006
          fair_crest: 7.21862
          fair_aeration: 0.247091
          tray_drop: 72.6388
          tray_drop_pa: 702.61
          downcomer_level: 130.94
          residence_time: 12.853

  - name: Fair, with too little vapor for the fit
    drop_method: fair
    vapor_flow: 0.06 m3/s
    liquid_flow: 0.012 m3/s
    expect:
      - source: A separate calculation by the same equations.
        tolerance: 0.01 %
        values:
          dry_drop: 0.160639
          fair_crest: 43.3647
          fair_aeration: 1
          tray_drop: 93.5253
          tray_drop_pa: 904.639
          downcomer_level: 224.528
          residence_time: 1.49686
