# yaml-language-server: $schema=../schemas/pack.schema.json
# The smallest diameter at which some tray passes. A value that the case gives is the only one tried.
searches:
  smallest:
    title: {en: Smallest diameter that passes, ru: Наименьший подходящий диаметр}
    vary:
      pass_round: choices
      diameter: diameter_series
      passes: [1, 2, 4]
      downcomer_fraction: [0.12, 0.08, 0.05, 0.16, 0.2, 0.25]
      valves_per_area: [130, 100, 70]
    where: is_tried_in_round and diameter >= estimated_diameter
    run: both_trays
    assumption:
      id: A7
      en: >-
        Unless the case gives them, the design tries downcomers of 5 to 25 % of the
        section, and 130, 100 and 70 valves per m2 of active area. These are the pack's choice; the bulletin's example
        has 134.
      ru: >-
        Если не задано иное, перелив занимает от 5 до 25 % сечения, а на 1 м²
        рабочей площади приходится 130, 100 или 70 клапанов. Эти значения приняты в TrayRules; в примере бюллетеня их 134.
    otherwise:
      name: nearest
      title: {en: Tray nearest to passing, ru: "Тарелка, ближайшая к допустимой"}
      where: >-
        is_tried_in_round and pass_round == 'first'
      check: diameter_found

workflows:
  design:
    title: {en: Design, ru: Проектный расчёт}
    summary:
      [diameter, estimated_diameter, passes, downcomer_fraction, valve_count, flood_percent, downcomer_percent, tray_drop,
       tray_drop_pa, downcomer_level]
    ignores: [downcomer_area, active_area, flow_path_length, weir_length, central_weir_length, under_downcomer_area, valve_count]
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
