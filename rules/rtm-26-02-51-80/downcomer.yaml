# yaml-language-server: $schema=../schemas/pack.schema.json
# Clauses 1.4.1, 1.4.6 and 1.4.7: the downcomer.
formulas:
  downcomer_velocity:
    title: {en: Downcomer velocity, ru: Скорость жидкости в переливе}
    symbol: {en: W_L, ru: W_ж}
    ref: (20)
    unit: m/s
    value: liquid_flow / (3600 * downcomer_area)

  w1:
    title: {en: First limit of the downcomer velocity, ru: Первый предел скорости в переливе}
    symbol: W_1
    ref: (1)
    unit: m/s
    empirical: true
    value: w1_coefficient * system_factor

  w2:
    title: {en: Second limit of the downcomer velocity, ru: Второй предел скорости в переливе}
    symbol: W_2
    ref: (2)
    unit: m/s
    empirical: true
    value: w2_coefficient * system_factor * sqrt(density_difference)

  w3:
    title: {en: Third limit of the downcomer velocity, ru: Третий предел скорости в переливе}
    symbol: W_3
    ref: (3)
    unit: m/s
    empirical: true
    value: w3_coefficient * system_factor * sqrt(density_difference) * sqrt(tray_spacing)

  downcomer_velocity_limit:
    title: {en: Greatest downcomer velocity, ru: Максимально допустимая скорость в переливе}
    symbol: {en: "[W_L]_max", ru: "[W_ж]_max"}
    ref: (4)
    unit: m/s
    value: min(w1, w2, w3)

  min_downcomer_area:
    title: {en: Least downcomer area, ru: Минимально допустимое сечение перелива}
    symbol: {en: "[S_d]_min", ru: "[S_п]_min"}
    ref: (5)
    unit: m2
    value: liquid_flow / (3600 * downcomer_velocity_limit)

  downcomer_drop:
    title: {en: Downcomer drop, ru: Сопротивление перелива}
    symbol: {en: ΔP_d, ru: ΔP_п}
    ref: (13)
    unit: mm
    empirical: true
    value: downcomer_resistance * (weir_load / downcomer_gap)^2

  froth_height:
    title: {en: Froth height in the downcomer, ru: Высота вспененной жидкости в переливе}
    symbol: {en: H_f, ru: H_п}
    ref: (14)
    unit: mm
    value: froth_factor * (element_height + weir_height + weir_crest + tray_drop + downcomer_drop)

  froth_height_limit:
    title: {en: Greatest froth height, ru: Допустимая высота вспененной жидкости}
    symbol: {en: "[H_f]", ru: "[H_п]"}
    ref: (15)
    unit: mm
    value: tray_spacing + weir_height + element_height

checks:
  downcomer_capacity:
    title: {en: Downcomer velocity, ru: Скорость в переливе}
    ref: (21)
    require: downcomer_velocity <= downcomer_velocity_limit
    advice:
      en: Enlarge the downcomer from {downcomer_area} to at least {min_downcomer_area}.
      ru: Увеличьте сечение перелива с {downcomer_area} не менее чем до {min_downcomer_area}.

  downcomer_backup:
    title: {en: Downcomer backup, ru: Высота пены в переливе}
    ref: (15)
    require: froth_height <= froth_height_limit
    advice:
      en: >-
        The downcomer floods. Take a larger spacing, a larger diameter or a tray with more free area.
        The tray's drop is {tray_drop} and the downcomer's {downcomer_drop}.
      ru: >-
        Перелив захлёбывается. Увеличьте расстояние между тарелками, диаметр или свободное сечение тарелки.
        Сопротивление тарелки {tray_drop}, перелива {downcomer_drop}.
