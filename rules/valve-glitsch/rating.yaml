# yaml-language-server: $schema=../schemas/pack.schema.json
# Rating a given tray.
workflows:
  rating:
    title: {en: Rating, ru: Поверочный расчёт}
    summary: [valve_type, flood_percent, downcomer_percent, tray_drop, tray_drop_pa, downcomer_level]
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
        compute: [vapor_density, liquid_density, vapor_flow, liquid_flow, system_factor, pressure_regime]

  tray_data:
    internal: true
    steps:
      - title: {en: The tray, ru: Тарелка}
        compute:
          [diameter, tray_spacing, downcomer_fraction, downcomer_area, active_area, flow_path_length, weir_length,
           weir_height, under_downcomer_area, valve_type, valves_per_area, valve_count]
        impossible:
          - when: weir_height >= tray_spacing
            en: A weir of {weir_height} reaches the tray above, which is {tray_spacing} away. Bare numbers are in mm.
            ru: >-
              Порог высотой {weir_height} достаёт до верхней тарелки при расстоянии {tray_spacing}. Числа без единицы
              читаются в мм.
          - when: given(downcomer_gap) and downcomer_gap >= tray_spacing
            en: A gap of {downcomer_gap} is more than the tray spacing of {tray_spacing} allows. Bare numbers are in mm.
            ru: >-
              Зазор {downcomer_gap} невозможен при расстоянии между тарелками {tray_spacing}. Числа без единицы читаются
              в мм.

  tray_rating:
    internal: true
    steps:
      - title: {en: Flooding, ru: Захлёбывание}
        compute: [vapor_load, capacity_factor, active_flood_percent, tower_flood_percent, flood_percent, flood_limit]
        check: [flooding]
      - title: {en: Pressure drop, ru: Гидравлическое сопротивление}
        compute: [hole_velocity, dry_drop, weir_crest, tray_drop, tray_drop_pa]
        check: [dry_drop_range]
      - title: {en: Downcomer, ru: Перелив}
        compute: [downcomer_design_velocity, downcomer_percent, downcomer_drop, downcomer_level, downcomer_level_limit]
        check: [downcomer_capacity, downcomer_backup]
      - title: {en: Leakage, ru: Провал}
        compute: [liquid_depth, hole_factor, leakage_factor]
        check: [leakage]
