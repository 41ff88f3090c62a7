# yaml-language-server: $schema=../schemas/pack.schema.json
# The weir and the holes at the minimum load.
scenarios:
  at_minimum_load:
    title: {en: At minimum load, ru: При минимальной нагрузке}
    ref: {en: Sinnott, ru: Синнотт}
    with:
      vapor_flow: minimum_load * vapor_flow
      liquid_flow: minimum_load * liquid_flow

formulas:
  minimum_crest:
    title: {en: Crest at minimum load, ru: Подпор при минимальной нагрузке}
    symbol: h_ow,min
    ref: {en: Sinnott, ru: Синнотт}
    unit: mm
    value: at_minimum_load.weir_crest

  minimum_hole_velocity:
    title: {en: Hole velocity at minimum load, ru: Скорость в отверстиях при минимальной нагрузке}
    symbol: u_h,min
    ref: {en: Sinnott, ru: Синнотт}
    unit: m/s
    value: at_minimum_load.hole_velocity

  weep_depth:
    title: {en: Depth of liquid at minimum load, ru: Высота слоя при минимальной нагрузке}
    symbol: {en: h_L, ru: h_ж}
    ref: {en: Sinnott, ru: Синнотт}
    unit: mm
    value: weir_height + minimum_crest
    valid:
      at_least: least_weep_depth
      at_most: greatest_weep_depth
      why:
        en: The weep point fit covers only this range; its edge value is used.
        ru: Аппроксимация провала охватывает только этот диапазон; взято значение на его границе.

  weep_argument:
    title: {en: Argument of the weep point fit, ru: Аргумент аппроксимации провала}
    symbol: z
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    unit: mm
    empirical: true
    value: min(max(weep_depth, least_weep_depth), greatest_weep_depth) - weep_offset

  K2:
    title: {en: Weep point coefficient, ru: Коэффициент провала}
    symbol: K_2
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    empirical: true
    value: weep_constant + weep_root * sqrt(weep_argument) - weep_argument / weep_divisor

  weep_velocity:
    title: {en: Hole velocity at the weep point, ru: Скорость в отверстиях в начале провала}
    symbol: u_w
    ref: {en: Sinnott, ru: Синнотт}
    unit: m/s
    empirical: true
    value: (K2 - weep_hole_slope * (weep_hole_size - hole_diameter)) / sqrt(vapor_density)

  greatest_hole_area:
    title: {en: Greatest hole area that does not weep, ru: Наибольшая площадь отверстий без провала}
    symbol: {en: "[A_h]", ru: "[S_о]"}
    ref: {en: definition, ru: определение}
    unit: m2
    value: minimum_load * vapor_flow / weep_velocity

checks:
  weeping:
    title: {en: Weeping, ru: Провал}
    ref: {en: Sinnott, ru: Синнотт}
    require: minimum_hole_velocity >= weep_velocity
    # The limit of 0.12 is this pack's own. It lies between FRI's two trays.
    warning:
      when: minimum_hole_velocity < weep_velocity and open_share >= 0.12
      en: >-
        With holes on {open_share} of the active area, the weep check can be far too cautious. It marks the first drops,
        not a loss of efficiency: FRI's 14 % tray fails it at five loads where the efficiency is within 5 % of its peak.
      ru: >-
        При доле отверстий {open_share} проверка на провал может давать излишний запас. Она отмечает начало провала, а
        не потерю эффективности: тарелка FRI с 14 % отверстий не проходит её при пяти нагрузках, где эффективность
        ниже наибольшей не более чем на 5 %.
    advice:
      en: >-
        The tray weeps at minimum load. Cut the hole area from {hole_area} to {greatest_hole_area}, take smaller holes,
        or raise minimum_load.
      ru: >-
        При минимальной нагрузке жидкость проваливается. Уменьшите площадь отверстий с {hole_area} до
        {greatest_hole_area} или их диаметр либо увеличьте минимальную нагрузку.

  crest:
    title: {en: Crest at minimum load, ru: Подпор при минимальной нагрузке}
    ref: {en: Sinnott, ru: Синнотт}
    require: minimum_crest >= least_crest
    advice:
      en: >-
        A crest of {minimum_crest} will not flow evenly. Shorten the weir, as a picket fence does, and rate the tray
        with that weir_length.
      ru: >-
        При подпоре {minimum_crest} слив неравномерен. Уменьшите периметр слива, например зубчатой планкой, и выполните
        поверочный расчёт с новым периметром.

# In the window the load plotted is itself the least one.
window:
  with: {minimum_load: 1}
  least_load: minimum_load
