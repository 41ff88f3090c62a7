# yaml-language-server: $schema=../schemas/pack.schema.json
# The smallest diameter that keeps to the case's allowed velocity and tray spacing.
searches:
  smallest:
    title: {en: Smallest diameter that passes, ru: Наименьший подходящий диаметр}
    vary:
      diameter: diameter_series
    where: diameter >= estimated_diameter
    run: tray_rating
    assumption:
      id: A5
      en: >-
        The design rests on the allowed velocity that the case gives. The method has no flooding or weeping limit of its
        own.
      ru: >-
        Проектный расчёт опирается на заданную допустимую скорость пара. Собственных границ захлёбывания и провала в
        методике нет.
    otherwise:
      name: nearest
      title: {en: Tray nearest to passing, ru: "Тарелка, ближайшая к допустимой"}
      where: "true"
      check: diameter_found

workflows:
  design:
    title: {en: Design, ru: Проектный расчёт}
    summary:
      [diameter, estimated_diameter, opening_shape, vapor_velocity, tray_drop_pa, froth_height, separation_height,
       required_spacing]
    steps:
      - run: process_data
      - adopt: smallest
        run: sized_tray
    range_trays: {find: smallest, common: diameter, rate: rating}

  sized_tray:
    internal: true
    steps:
      - title: {en: First estimate of the diameter, ru: Предварительная оценка диаметра}
        compute: [allowed_velocity, estimated_diameter]
      - run: tray_data
      - run: tray_rating
