# yaml-language-server: $schema=../schemas/pack.schema.json
# Section 3: the verification calculation.
workflows:
  rating:
    title: {en: Rating, ru: Поверочный расчёт}
    ref: {en: section 3, ru: раздел 3}
    summary: [tray_type, weir_load, velocity_factor, turndown, tray_drop, tray_drop_pa, froth_height]
    steps:
      - run: process_data
      - run: tray_data
      - run: tray_rating
      - when: given(central_weir_length) or given(central_downcomer_area) or given(central_downcomer_gap)
        ref: "1.2"
        in: central
        compute: [weir_length, downcomer_area, downcomer_gap]
        run: tray_rating
      - when: (given(passes) or given(modification)) and not given(central_weir_length)
        warning:
          when: passes > 1
          en: Only the tray with side downcomers is rated. Give central_weir_length and central_downcomer_area to rate the other too.
          ru: Проверена только тарелка с боковыми переливами. Для тарелки с центральным задайте величины «Периметр центральных сливов» (central_weir_length) и «Площадь сечения центральных переливов» (central_downcomer_area).

  process_data:
    internal: true
    steps:
      - title: {en: Process data, ru: Технологические данные}
        ref: "1.2"
        compute: [temperature, pressure, vapor_density, liquid_density, vapor_flow, liquid_flow, system_factor, required_turndown]

  tray_data:
    internal: true
    steps:
      - title: {en: The tray, ru: Тарелка}
        ref: "1.2"
        compute: [diameter, modification, passes, tray_type, tray_spacing, working_area, downcomer_area, weir_length, downcomer_gap, slot_area]
        steps:
          - when: tray_type != 'TS'
            compute: valve_area
          - when: given(diameter)
            warning:
              when: working_area + downcomer_area > column_area
              en: The working area ({working_area}) and the downcomer ({downcomer_area}) do not fit in a column of {diameter}, which has {column_area}.
              ru: Рабочее сечение ({working_area}) и перелив ({downcomer_area}) не помещаются в колонне диаметром {diameter} и сечением {column_area}.
          - when: given(diameter)
            warning:
              # The 0.6 is the pack's choice, not the standard's. The estimated catalogue's trays fill 0.84 to 0.92.
              when: working_area + downcomer_area < 0.6 * column_area
              en: >-
                The working area ({working_area}) and the downcomer ({downcomer_area}) fill little of a column of {diameter},
                which has {column_area}. The tray is rated by its areas, not by the diameter: check that they are of this column.
              ru: >-
                Рабочее сечение ({working_area}) и перелив ({downcomer_area}) занимают малую часть колонны диаметром {diameter}
                и сечением {column_area}. Тарелка рассчитана по площадям, а не по диаметру: проверьте, что они от этой колонны.

  tray_rating:
    internal: true
    steps:
      - title: {en: Working point, ru: Рабочая точка}
        ref: (16), (17)
        compute: [weir_load, velocity_factor]
        check: operating_region

      - title: {en: Range of efficient operation, ru: Диапазон эффективной работы}
        ref: (18), (19)
        compute: [lower_limit, min_velocity_factor, turndown]
        check: turndown_range

      - title: {en: Downcomer area, ru: Сечение перелива}
        ref: (1)-(4), (20), (21)
        compute: [downcomer_velocity, downcomer_velocity_limit]
        check: downcomer_capacity

      - title: {en: Working area, ru: Рабочее сечение}
        ref: (22), (23)
        compute: [upper_limit, max_velocity_factor]
        check: vapor_capacity

      - title: {en: Pressure drop, ru: Гидравлическое сопротивление}
        ref: (9)-(12)
        compute: [slot_share, slot_velocity, weir_height, weir_crest, dry_drop, liquid_drop, tray_drop, tray_drop_pa]

      - title: {en: Froth in the downcomer, ru: Вспененная жидкость в переливе}
        ref: (13)-(15)
        compute: [downcomer_drop, froth_height, froth_height_limit]
        check: downcomer_backup

scenarios:
  central:
    title: {en: Central downcomer, ru: Центральный перелив}
    ref: "1.2"
    with:
      weir_length: central_weir_length
      downcomer_area: central_downcomer_area
      downcomer_gap: central_downcomer_gap
