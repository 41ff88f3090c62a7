# yaml-language-server: $schema=../../schemas/case.schema.json
# The downcomer area is assumed; none of the bulletin's values below depends on it. They are as quoted by public
# implementations; the bulletin was not at hand.
method: valve-glitsch
workflow: rating
title: Bulletin 4900, C3 splitter

inputs:
  vapor_flow: 27.52 ft3/s
  liquid_flow: 1100 gpm
  vapor_density: 2.75 lb/ft3
  liquid_density: 29.33 lb/ft3
  tray_spacing: 20 in
  active_area: 42.94 ft2
  downcomer_area: 10 ft2
  flow_path_length: 32.5 in
  weir_length: 181.7 in
  weir_height: 2 in
  valve_count: 534
  under_downcomer_area: 4 ft2
sections:
  - name: C3 splitter
    expect:
      - source: A separate calculation by the same equations.
        tolerance: 0.01 %
        verdict: pass
        values:
          vapor_load: 8.85192
          downcomer_design_velocity: 172.923
          downcomer_percent: 63.612
          capacity_factor: 0.3851
          flood_percent: 70.1607
          valve_count: 534
          dry_drop: 1.68774
          weir_crest: 1.32867
          tray_drop: 3.81642
          tray_drop_pa: 446.778
          downcomer_level: 7.8092
          downcomer_level_limit: 10
          hole_factor: 1.23876
          leakage_factor: 0.729441
      - source: The bulletin's example, printed to three figures.
        tolerance: 0.2 %
        values:
          vapor_load: 8.86
          weir_crest: 1.33
          downcomer_design_velocity:
            value: 170
            tolerance: 2 %
            why: The bulletin gives a round figure; its equation gives 172.9.
          capacity_factor:
            value: 0.395
            tolerance: 3 %
            why: The bulletin's reading of the chart and DWSIM's differ by 2.6 %.
          flood_percent:
            value: 68.6
            tolerance: 3 %
            why: It follows the capacity factor.
          dry_drop:
            value: 1.75
            tolerance: 4 %
            why: >-
              The equation gives 1.688 with the default valve. The difference may be a chart reading; that is
              unverified.
          tray_drop:
            value: 3.88
            tolerance: 2 %
            why: It carries the dry drop's difference of 0.06 in.
          downcomer_level:
            value: 7.88
            tolerance: 1 %
            why: It carries the dry drop's difference of 0.06 in.
