# yaml-language-server: $schema=../schemas/pack.schema.json
# The smallest diameter at which some tray passes. A share that the case gives is the only one tried.
searches:
  smallest:
    title: {en: Smallest diameter that passes, ru: Наименьший подходящий диаметр}
    vary:
      pass_round: choices
      diameter: diameter_series
      passes: [1, 2, 4]
      downcomer_fraction: [0.12, 0.08, 0.05, 0.16, 0.2, 0.25]
      hole_fraction: [0.1, 0.08, 0.06, 0.12]
    where: is_tried_in_round and diameter >= estimated_diameter
    run: both_trays
    assumption:
      id: A5
      en: >-
        Unless the case gives them, the design tries downcomers of 5 to 25 % of the section and holes of 6 to 12 % of
        the active area, starting from 12 % and 10 %. These ranges are the pack's choice.
      ru: >-
        Если доли не заданы, перебираются переливы от 5 до 25 % сечения и отверстия от 6 до 12 % рабочей площади,
        начиная с 12 и 10 %. Эти диапазоны приняты в TrayRules.
    otherwise:
      name: nearest
      title: {en: Tray nearest to passing, ru: "Тарелка, ближайшая к допустимой"}
      where: >-
        is_tried_in_round and pass_round == 'first' and
        (given(diameter) or diameter >= min(estimated_diameter, greatest(diameter_series, diameter)))
      check: diameter_found

workflows:
  design:
    title: {en: Design, ru: Проектный расчёт}
    summary:
      [diameter, estimated_diameter, passes, downcomer_fraction, hole_fraction, flood_percent, entrainment, tray_drop,
       tray_drop_pa, downcomer_level]
    ignores: [downcomer_area, active_area, hole_area, perforated_area, weir_length, central_weir_length]
    steps:
      - run: process_data
      - adopt: smallest
        run: sized_tray
    range_trays: {find: smallest, common: diameter, rate: built_tray}

  built_tray:
    internal: true
    steps: [{run: process_data}, {run: tray_data}, {compute: passes}, {run: both_trays}]

  sized_tray:
    internal: true
    steps:
      - title: {en: First estimate of the diameter, ru: Предварительная оценка диаметра}
        compute: [allowed_velocity, estimated_diameter]
      - run: tray_data
      - compute: passes
      - run: both_trays
