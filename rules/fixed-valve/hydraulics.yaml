# yaml-language-server: $schema=../schemas/pack.schema.json
# Equations (1) to (4) of the paper, and the ranges that it tested.
constants:
  tested_opening:
    title: {en: Equivalent diameter of the tested openings, ru: Эквивалентный диаметр исследованных отверстий}
    symbol: {en: d_t, ru: d_оп}
    ref: {en: derived, ru: выведено}
    unit: mm
    value: 8
    assumption:
      id: A2
      en: The equivalent diameter of 8 mm is derived from an opening of 20 by 5 mm; the paper does not state it.
      ru: Эквивалентный диаметр 8 мм выведен из размеров отверстия 20 на 5 мм; в статье он не указан.

  most_passes:
    title: {en: Most passes, ru: Наибольшее число потоков}
    symbol: n_max
    ref: {en: this pack's choice, ru: принято в пакете}
    value: 4

tables:
  recommended_resistances:
    title: {en: Recommended resistance coefficients, ru: Рекомендуемые коэффициенты сопротивления}
    ref: {en: paper, ru: статья}
    match: {free_area_fraction: linear}
    columns:
      coefficient: {title: {en: Resistance coefficient, ru: Коэффициент сопротивления}, symbol: ξ, above: 0}
    assumption:
      id: A1
      en: >-
        The paper recommends coefficients at free areas of 0.05, 0.10 and 0.20, and the pack interpolates linearly.
        Their change with the Reynolds number, about 10 %, is left out.
      ru: >-
        В статье коэффициенты даны для свободных сечений 0,05, 0,10 и 0,20; между ними принята линейная интерполяция.
        Зависимость от числа Рейнольдса (около 10 %) не учитывается.
    rows:
      - {free_area_fraction: 0.05, coefficient: 1.8}
      - {free_area_fraction: 0.1, coefficient: 2.0}
      - {free_area_fraction: 0.2, coefficient: 2.4}

formulas:
  dry_resistance:
    title: {en: Recommended resistance coefficient, ru: Рекомендуемый коэффициент сопротивления}
    symbol: ξ
    ref: {en: paper, ru: статья}
    value: recommended_resistances.coefficient

  dry_drop_pa:
    title: {en: Dry tray drop, ru: Сопротивление сухой тарелки}
    symbol: ΔP
    ref: (1)
    unit: Pa
    value: dry_resistance * vapor_density * vapor_velocity^2 / (2 * free_area_fraction^2)
    impossible:
      when: dry_drop_pa > 100000
      en: >-
        No tray has a drop of {dry_drop_pa}. Check the units: a bare vapor flow is in m3/s, a bare liquid flow in m3/h,
        and bare areas in m2.
      ru: >-
        Сопротивления {dry_drop_pa} у тарелки не бывает. Проверьте единицы: без них расход пара читается в м³/с, расход
        жидкости в м³/ч, площади в м².
    warning:
      when: dry_drop_pa > 5000
      en: A drop of {dry_drop_pa} is far above that of a working tray. A bare vapor flow is in m3/s.
      ru: Сопротивление {dry_drop_pa} намного больше, чем у работающей тарелки. Расход пара без единицы читается в м³/с.

  reynolds:
    title: {en: Reynolds number in the holes, ru: Число Рейнольдса в отверстиях}
    symbol: Re
    ref: (2)
    value: >-
      vapor_velocity * in_unit(equivalent_diameter, 'm') * vapor_density / (in_unit(vapor_viscosity, 'Pa*s') *
      free_area_fraction)
    valid:
      at_least: 5000
      at_most: 13000
      why: {en: The paper tested only this range., ru: В статье исследован только этот диапазон.}

  weir_load:
    title: {en: Weir load, ru: Напряжённость слива}
    symbol: q_L
    ref: (3)
    unit: m3/(m*s)
    value: in_unit(liquid_flow, 'm3/s') / weir_length
    valid:
      at_least: 0.0003
      at_most: 0.0027
      why: {en: The paper tested only this range., ru: В статье исследован только этот диапазон.}
    impossible:
      when: weir_load > 0.4
      en: No weir carries {weir_load}. A bare liquid flow is in m3/h, not kg/h, and a bare weir length in m.
      ru: >-
        Напряжённости слива {weir_load} не бывает. Без единицы расход жидкости читается в м³/ч, а не в кг/ч, периметр
        слива в м.

  f_factor:
    title: {en: F-factor, ru: Фактор газовой нагрузки}
    symbol: F_s
    ref: (4)
    unit: Pa^0.5
    value: vapor_velocity * sqrt(vapor_density)
    valid:
      at_least: 0.8
      at_most: 3.2
      why: {en: The paper tested only this range., ru: В статье исследован только этот диапазон.}

  measured_resistance:
    title: {en: Measured resistance coefficient, ru: Опытный коэффициент сопротивления}
    symbol: {en: ξ_m, ru: ξ_оп}
    ref: (1)
    value: 2 * measured_dry_drop * free_area_fraction^2 / (vapor_density * vapor_velocity^2)

  resistance_ratio:
    title: {en: Measured over recommended, ru: Отношение опытного к рекомендуемому}
    symbol: k_ξ
    ref: {en: definition, ru: определение}
    value: measured_resistance / dry_resistance
    warning:
      when: not 0.5 <= resistance_ratio <= 2
      en: >-
        The measured coefficient is {resistance_ratio} times the recommended one. Check the units: a bare drop is in Pa.
      ru: >-
        Отношение опытного коэффициента к рекомендуемому равно {resistance_ratio}. Проверьте единицы: перепад без
        единицы читается в Па.
