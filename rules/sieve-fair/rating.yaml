# yaml-language-server: $schema=../schemas/pack.schema.json
# Rating a given tray.
workflows:
  rating:
    title: {en: Rating, ru: Поверочный расчёт}
    summary: [flood_percent, entrainment, tray_drop, tray_drop_pa, downcomer_level, residence_time]
    steps:
      - run: process_data
      - run: tray_data
      - run: tray_rating
      - run: weir_rating
      # A case that gives no passes keeps the columns that its table of results always had.
      - when: given(passes)
        compute: passes
        run: central_rating

  process_data:
    internal: true
    steps:
      - title: {en: Process data, ru: Технологические данные}
        compute: [vapor_density, liquid_density, vapor_flow, liquid_flow, surface_tension, system_factor, minimum_load]

  tray_data:
    internal: true
    steps:
      - title: {en: The tray, ru: Тарелка}
        compute:
          [diameter, tray_spacing, downcomer_fraction, hole_fraction, downcomer_area, active_area, net_area, hole_area,
           hole_diameter, weir_length, weir_height, downcomer_gap]
        impossible:
          - when: weir_height >= tray_spacing
            en: A weir of {weir_height} reaches the tray above, which is {tray_spacing} away. Bare numbers are in mm.
            ru: >-
              Порог высотой {weir_height} достаёт до верхней тарелки при расстоянии {tray_spacing}. Числа без единицы
              читаются в мм.
          - when: downcomer_gap >= tray_spacing
            en: A gap of {downcomer_gap} is more than the tray spacing of {tray_spacing} allows. Bare numbers are in mm.
            ru: >-
              Зазор {downcomer_gap} невозможен при расстоянии между тарелками {tray_spacing}. Числа без единицы читаются
              в мм.

  tray_rating:
    internal: true
    steps:
      - title: {en: Flooding, ru: Захлёбывание}
        compute: [flood_method, flow_parameter]
        steps:
          - when: flood_method == 'fair'
            compute: [capacity_factor, hole_correction]
          - when: flood_method == 'kister_haas'
            compute: [water_transition_height, transition_height, kister_capacity]
          - compute: [flood_velocity, flood_percent, entrainment]
            check: [flooding, entrainment_rate]
      - title: {en: Minimum load, ru: Минимальная нагрузка}
        compute: [minimum_crest, K2, weep_velocity, minimum_hole_velocity]
        check: [weeping, crest]
      - title: {en: Pressure drop, ru: Гидравлическое сопротивление}
        compute: [weir_crest, hole_velocity, orifice_coefficient, dry_drop]
        steps:
          - compute: drop_method
          - when: drop_method == 'fair'
            compute: [fair_crest, fair_aeration]
          - when: given(drop_method) and drop_method == 'bennett'
            compute: [bennett_froth_density, bennett_liquid_head, bennett_bubble_head]
          - compute: [tray_drop, tray_drop_pa]
      - title: {en: Downcomer, ru: Перелив}
        compute: [downcomer_drop, downcomer_level, downcomer_level_limit, residence_time]
        check: [downcomer_backup, downcomer_residence]
