# yaml-language-server: $schema=../schemas/pack.schema.json
# Jet flooding and entrainment. The Kister-Haas formulas are in US units.
formulas:
  flow_parameter:
    title: {en: Flow parameter, ru: Параметр потока}
    symbol: F_LV
    ref: {en: Fair, ru: Фэйр}
    value: in_unit(liquid_flow, 'm3/s') / vapor_flow * sqrt(liquid_density / vapor_density)

  open_share:
    title: {en: Hole area over active area, ru: Отношение площади отверстий к рабочей}
    symbol: A_f
    ref: {en: definition, ru: определение}
    value: hole_area / active_area
    valid:
      at_least: 0.06
      why:
        en: Neither flooding correlation covers less hole area.
        ru: Для меньшей площади отверстий уравнения захлёбывания не получены.

  capacity_factor:
    title: {en: Capacity factor, ru: Коэффициент нагрузки}
    symbol: K_1
    ref: {en: Lygeros-Magoulas fit of Fair's chart, ru: "аппроксимация графика Фэйра (Lygeros, Magoulas)"}
    unit: m/s
    empirical: true
    value: capacity_constant + capacity_scale * tray_spacing^0.755 * exp(-capacity_decay * flow_parameter^0.842)
    warning:
      - when: not 0.01 <= flow_parameter <= 1
        en: The flow parameter is {flow_parameter}; Fair's chart covers 0.01 to 1.
        ru: Параметр потока равен {flow_parameter}; график Фэйра охватывает значения от 0,01 до 1.
      - when: not 150 <= tray_spacing <= 900
        en: The spacing is {tray_spacing}; Fair's chart covers 150 to 900 mm.
        ru: Расстояние между тарелками {tray_spacing}; график Фэйра охватывает от 150 до 900 мм.
      - when: tray_spacing < 450
        en: Below a spacing of 450 mm the fit reads up to 32 % above Fair's chart, so flooding may be nearer than shown.
        ru: >-
          При расстоянии менее 450 мм аппроксимация завышает график Фэйра на величину до 32 %, и захлёбывание может быть
          ближе расчётного.
      - when: weir_height > greatest_weir_share * tray_spacing
        en: The weir of {weir_height} takes over 15 % of the spacing, which Fair's chart does not cover.
        ru: >-
          Порог высотой {weir_height} занимает более 15 % расстояния между тарелками; график Фэйра этого не охватывает.
      # The two limits below are this pack's own. They lie just outside the points at which the chart was found wanting.
      - when: vapor_density >= 4 and surface_tension >= 6
        en: >-
          With a vapor as dense as {vapor_density}, Fair's chart can be far too cautious: FRI's trays at 165 kPa still
          worked at 135 % of its flood, against 100 % at 34 kPa. Compare with flood_method: kister_haas.
        ru: >-
          При плотности пара {vapor_density} график Фэйра может давать излишний запас: тарелки FRI при 165 кПа ещё
          работали при 135 % от его захлёбывания, а при 34 кПа — при 100 %. Сравните с расчётом по Кистеру и Хаасу: см. «Метод расчёта захлёбывания» (flood_method).
      - when: surface_tension < 6
        en: >-
          At a surface tension of {surface_tension}, Fair's chart can be far too cautious: from 2.6 to 5.9 mN/m it gave
          1.4 to 2 times the per cent of flood of Glitsch's method in Aspen HYSYS. That is a calculation, not a
          measurement. Compare with flood_method: kister_haas.
        ru: >-
          При поверхностном натяжении {surface_tension} график Фэйра может давать излишний запас: от 2,6 до 5,9 мН/м
          степень захлёбывания по нему в 1,4–2 раза выше, чем по методу Glitsch в Aspen HYSYS. Это расчёт, а не
          измерение. Сравните с расчётом по Кистеру и Хаасу: см. «Метод расчёта захлёбывания» (flood_method).

  hole_correction:
    title: {en: Hole area correction, ru: Поправка на площадь отверстий}
    symbol: F
    ref: {en: Fair, ru: Фэйр}
    value: min(1, hole_correction_slope * open_share + hole_correction_constant)

  weir_load:
    title: {en: Weir load, ru: Напряжённость слива}
    symbol: Q_L
    ref: {en: definition, ru: определение}
    unit: m3/(m*h)
    value: liquid_flow / weir_length

  water_transition_height:
    title: {en: Transition height for water, ru: Высота перехода для воды}
    symbol: h_ct,w
    ref: {en: Kister-Haas, ru: Кистер — Хаас}
    unit: in
    empirical: true
    value: >-
      transition_scale * open_share^(-0.791) * in_unit(hole_diameter, 'in')^0.833 / (1 + transition_liquid *
      in_unit(weir_load, 'gpm/in')^(-0.59) * open_share^(-1.79))

  fitted_transition_height:
    title: {en: Transition height for the liquid, ru: Высота перехода для рабочей жидкости}
    symbol: {en: "h_ct,L", ru: "h_ct,ж"}
    ref: {en: Kister-Haas, ru: Кистер — Хаас}
    unit: in
    empirical: true
    value: >-
      water_transition_height * (water_density / in_unit(liquid_density, 'lb/ft3'))^(0.5 * (1 - transition_holes *
      in_unit(hole_diameter, 'in') / open_share))

  kister_capacity:
    title: {en: Capacity factor by Kister and Haas, ru: Коэффициент нагрузки по Кистеру и Хаасу}
    symbol: C_SB
    ref: {en: Kister-Haas, ru: Кистер — Хаас}
    unit: ft/s
    empirical: true
    value: >-
      kister_coefficient * (in_unit(hole_diameter, 'in')^2 * min(surface_tension, kister_tension_cap) /
      in_unit(liquid_density, 'lb/ft3'))^0.125 * (vapor_density / liquid_density)^0.1 * sqrt(tray_spacing /
      transition_height)
    warning:
      - when: open_share > 0.2
        en: The holes take {open_share} of the active area; Kister and Haas cover 0.06 to 0.20.
        ru: Доля отверстий в рабочей площади {open_share}; уравнение Кистера — Хааса охватывает от 0,06 до 0,20.
      - when: in_unit(tray_spacing, 'in') <= 14
        en: The spacing is {tray_spacing}; Kister and Haas need more than 14 in (356 mm).
        ru: Расстояние между тарелками {tray_spacing}; уравнение Кистера — Хааса применимо выше 356 мм (14 дюймов).

  flood_velocity:
    title: {en: Flooding velocity on the net area, ru: Скорость захлёбывания в сечении за вычетом перелива}
    symbol: u_f
    unit: m/s
    cases:
      - when: flood_method == 'kister_haas'
        value: in_unit(kister_capacity, 'm/s') * sqrt(density_difference / vapor_density) * system_factor
        ref: {en: Kister-Haas, ru: Кистер — Хаас}
      - otherwise: >-
          capacity_factor * (surface_tension / chart_tension)^0.2 * hole_correction * sqrt(density_difference /
          vapor_density) * system_factor
        ref: {en: Fair, ru: Фэйр}

  flood_percent:
    title: {en: Per cent of flood, ru: Степень захлёбывания}
    symbol: f
    ref: {en: Sinnott, ru: Синнотт}
    unit: "%"
    value: 100 * vapor_flow / (net_area * flood_velocity)

  allowed_velocity:
    title: {en: Allowed vapor velocity on the column section, ru: Допустимая скорость пара в полном сечении колонны}
    symbol: {en: W_a, ru: W_д}
    ref: {en: Sinnott, ru: Синнотт}
    unit: m/s
    value: flood_limit / 100 * flood_velocity * net_area / column_area

  log_flow_parameter:
    title: {en: Logarithm of the flow parameter, ru: Логарифм параметра потока}
    symbol: x
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: log10(flow_parameter)
    warning:
      when: not 0.01 <= flow_parameter <= 0.45
      en: The flow parameter is {flow_parameter}; the entrainment fit covers 0.01 to 0.45 and is extrapolated.
      ru: Параметр потока равен {flow_parameter}; аппроксимация уноса охватывает от 0,01 до 0,45 и экстраполирована.

  fit_flood_percent:
    title: {en: Per cent of flood for the entrainment fit, ru: Степень захлёбывания для расчёта уноса}
    symbol: f_ψ
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    unit: "%"
    value: min(flood_percent, 100)
    warning:
      when: not 30 <= flood_percent <= 90
      en: >-
        The tray is at {flood_percent} of flood; the entrainment fit covers 30 to 90 %. It is extrapolated, and held
        beyond 100 %.
      ru: >-
        Степень захлёбывания {flood_percent}; аппроксимация уноса охватывает от 30 до 90 %. Она экстраполирована, а выше
        100 % значение не меняется.

  entrainment:
    title: {en: Fractional entrainment, ru: Относительный унос}
    symbol: ψ
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    empirical: true
    value: >-
      min(1, 10^(entrainment_constant + entrainment_exp * exp(log_flow_parameter) + entrainment_x * log_flow_parameter +
      entrainment_f * fit_flood_percent + entrainment_ff * fit_flood_percent^2 + entrainment_xf * log_flow_parameter *
      fit_flood_percent))
    assumption:
      - id: A3
        en: Entrainment comes from a fit of Fair's chart that is good to about 25 %. Far outside the chart it is capped at 1.
        ru: Унос найден по аппроксимации графика Фэйра с погрешностью около 25 %. Далеко за пределами графика он ограничен единицей.
      - id: A4
        when: flood_method == 'kister_haas'
        en: Fair's entrainment chart is read at the Kister-Haas per cent of flood. This pairing is unverified.
        ru: График уноса Фэйра читается при степени захлёбывания по Кистеру и Хаасу. Такое сочетание не проверено.

checks:
  flooding:
    title: {en: Flooding, ru: Захлёбывание}
    ref: {en: Sinnott, ru: Синнотт}
    require: flood_percent <= flood_limit
    advice:
      en: >-
        The tray is at {flood_percent} of flood. Take a diameter of about {estimated_diameter} or more, or a larger
        spacing.
      ru: >-
        Степень захлёбывания {flood_percent}. Увеличьте диаметр примерно до {estimated_diameter} или расстояние между
        тарелками.

  entrainment_rate:
    title: {en: Entrainment, ru: Унос}
    ref: {en: Sinnott, ru: Синнотт}
    require: entrainment <= entrainment_limit
    advice:
      en: The entrainment is {entrainment}, enough to lower the efficiency. Take a larger diameter or spacing.
      ru: >-
        Унос составляет {entrainment} и снижает эффективность тарелки. Увеличьте диаметр или расстояние между тарелками.
