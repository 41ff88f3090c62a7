# yaml-language-server: $schema=../schemas/pack.schema.json
# Rating a given tray.
workflows:
  rating:
    title: {en: Rating, ru: Поверочный расчёт}
    summary: [opening_shape, vapor_velocity, tray_drop_pa, froth_height, separation_height, required_spacing]
    steps:
      - run: process_data
      - run: tray_data
      - run: tray_rating

  process_data:
    internal: true
    steps:
      - title: {en: Process data, ru: Технологические данные}
        compute:
          [vapor_density, liquid_density, vapor_flow, liquid_flow, surface_tension, vapor_viscosity, liquid_viscosity]

  tray_data:
    internal: true
    steps:
      - title: {en: The tray, ru: Тарелка}
        compute: [diameter, tray_spacing, free_area_fraction, opening_shape, opening_size, plate_thickness]
        impossible:
          - when: opening_size >= diameter
            en: An opening of {opening_size} does not fit in a column of {diameter}. Bare numbers are in mm.
            ru: Отверстие {opening_size} не помещается в колонне диаметром {diameter}. Числа без единицы читаются в мм.
          - when: liquid_flow / column_area > 3000
            en: >-
              No tray passes {liquid_flow} through a section of {column_area}. A bare liquid flow is in m3/h, not kg/h.
            ru: >-
              Расход {liquid_flow} не пройдёт через сечение {column_area}. Без единицы расход жидкости читается в м³/ч,
              а не в кг/ч.

  tray_rating:
    internal: true
    steps:
      - title: {en: Vapor load, ru: Паровая нагрузка}
        compute: [vapor_velocity, hole_velocity, reynolds]
        note:
          when: not given(allowed_velocity)
          beside_verdict: true
          en: >-
            Flooding and weeping are not checked: the method has no limits for them. Give allowed_velocity to check the
            vapor load.
          ru: >-
            Захлёбывание и провал не проверяются: в методике нет их границ. Для проверки паровой нагрузки задайте
            величину «Допустимая скорость пара» (allowed_velocity).
        steps:
          - when: given(allowed_velocity)
            check: vapor_capacity
      - title: {en: Pressure drop, ru: Гидравлическое сопротивление}
        compute: [dry_resistance, liquid_hole_share, surface_drop, tray_drop_pa]
      - title: {en: Tray spacing, ru: Расстояние между тарелками}
        compute:
          [froth_density, froth_height, velocity_property_factor, entrainment_property_factor, separation_height,
           required_spacing]
        check: [spacing]
