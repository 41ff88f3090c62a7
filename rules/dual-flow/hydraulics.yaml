# yaml-language-server: $schema=../schemas/pack.schema.json
# The pressure drop, and the heights that the spacing must hold.
formulas:
  vapor_velocity:
    title: {en: Vapor velocity on the column section, ru: Скорость пара в полном сечении колонны}
    symbol: W
    ref: {en: definition, ru: определение}
    unit: m/s
    value: vapor_flow / column_area

  hole_velocity:
    title: {en: Vapor velocity in the holes, ru: Скорость пара в отверстиях}
    symbol: W_0
    ref: {en: textbook, ru: учебник}
    unit: m/s
    value: vapor_velocity / free_area_fraction
    impossible:
      when: hole_velocity > 500
      en: >-
        Vapor cannot pass the holes at {hole_velocity}, which is above the speed of sound. A bare vapor flow is in m3/s,
        not m3/h.
      ru: >-
        Пар не может идти через отверстия со скоростью {hole_velocity}: она выше скорости звука. Расход пара без единицы
        читается в м³/с, а не в м³/ч.

  mass_ratio:
    title: {en: Liquid to vapor mass ratio, ru: Отношение массовых расходов жидкости и пара}
    symbol: L/G
    ref: {en: definition, ru: определение}
    value: in_unit(liquid_flow, 'm3/s') * liquid_density / (vapor_flow * vapor_density)

  opening_size:
    title: {en: Hole diameter or slot width, ru: Диаметр отверстия или ширина щели}
    symbol: d_0
    ref: {en: textbook, ru: учебник}
    unit: mm
    value: if(opening_shape == 'slots', slot_width, hole_diameter)

  equivalent_diameter:
    title: {en: Equivalent diameter of an opening, ru: Эквивалентный диаметр отверстия}
    symbol: {en: d_e, ru: d_э}
    ref: {en: geometry, ru: геометрия}
    unit: mm
    value: if(opening_shape == 'slots', 2 * opening_size, opening_size)

  reynolds:
    title: {en: Reynolds number in the holes, ru: Число Рейнольдса в отверстиях}
    symbol: Re
    ref: {en: textbook, ru: учебник}
    value: hole_velocity * in_unit(equivalent_diameter, 'm') * vapor_density / in_unit(vapor_viscosity, 'Pa*s')

  dry_resistance:
    title: {en: Resistance coefficient of the dry tray, ru: Коэффициент сопротивления сухой тарелки}
    symbol: ξ
    ref: {en: textbook, ru: учебник}
    value: >-
      (1 - free_area_fraction)^2 + (entry_loss + entry_loss_slope * free_area_fraction) + friction_coefficient *
      free_area_fraction * in_unit(opening_size, 'm') / reynolds^0.2 * plate_thickness / equivalent_diameter
    assumption:
      id: A1
      en: >-
        The entry loss is 0.5 + 0.4φ, as printed. A contraction usually has 0.5 − 0.4φ; the plus gives the larger drop.
      ru: >-
        Потери на входе приняты равными 0,5 + 0,4φ, как напечатано. Для сужения обычно берут 0,5 − 0,4φ; знак «плюс»
        даёт запас.

  liquid_hole_share:
    title: {en: Share of the holes that pass liquid, ru: "Доля отверстий, занятых стекающей жидкостью"}
    symbol: τ
    ref: {en: textbook, ru: учебник}
    value: >-
      1 / (1 + ((dry_resistance + resistance_addend) / liquid_resistance * liquid_density / vapor_density /
      mass_ratio^2)^(1/3))
    erratum:
      id: E1
      printed: {en: "[ξ + 0.5·ρ_L·(G/L)²] / [ξ*·ρ_V·(G/L)]", ru: "[ξ + 0,5·ρж·(G/L)²] / [ξ*·ρп·(G/L)]"}
      used: {en: (ξ + 0.5)/ξ*·(ρ_L/ρ_V)·(G/L)², ru: "(ξ + 0,5)/ξ*·(ρж/ρп)·(G/L)²"}
      why:
        en: >-
          The scan adds a density to a pure number. The regrouped form is dimensionless and agrees with the printed
          formula for the drop.
        ru: >-
          На скане плотность складывается с безразмерной величиной. Исправленное выражение безразмерно и согласуется с
          напечатанной формулой сопротивления.

  hole_head:
    title: {en: Velocity head in the holes, ru: Скоростной напор в отверстиях}
    symbol: q_0
    ref: {en: definition, ru: определение}
    unit: Pa
    value: vapor_density * hole_velocity^2 / 2

  surface_drop:
    title: {en: Drop from surface tension, ru: Сопротивление сил поверхностного натяжения}
    symbol: Δp_3
    ref: {en: textbook, ru: учебник}
    unit: Pa
    value: in_unit(surface_tension, 'N/m') / (in_unit(equivalent_diameter, 'm') / 4)

  tray_drop_pa:
    title: {en: Tray pressure drop, ru: Сопротивление тарелки}
    symbol: Δp
    ref: {en: textbook, ru: учебник}
    unit: Pa
    value: 2 * (dry_resistance + resistance_addend) * hole_head / (1 - liquid_hole_share)^3 + surface_drop
    impossible:
      when: tray_drop_pa > 100000
      en: >-
        No tray has a drop of {tray_drop_pa}. Check the units: a bare vapor flow is in m3/s, a bare liquid flow in m3/h,
        and bare areas in m2.
      ru: >-
        Сопротивления {tray_drop_pa} у тарелки не бывает. Проверьте единицы: без них расход пара читается в м³/с, расход
        жидкости в м³/ч, площади в м².
    warning:
      when: tray_drop_pa > 5000
      en: A drop of {tray_drop_pa} is far above that of a working tray. A bare vapor flow is in m3/s.
      ru: >-
        Сопротивление {tray_drop_pa} намного больше, чем у работающей тарелки. Расход пара без единицы читается в м³/с.

  froth_density:
    title: {en: Relative froth density, ru: Относительная плотность пены}
    symbol: ρ*
    ref: {en: textbook, ru: учебник}
    value: >-
      froth_coefficient * mass_ratio^0.325 * (vapor_density / liquid_density)^0.18 * (liquid_viscosity /
      vapor_viscosity)^0.0362
    valid: {at_most: 1, why: {en: Froth cannot be denser than its liquid., ru: Пена не может быть плотнее жидкости.}}

  froth_height:
    title: {en: Froth height, ru: Высота пены}
    symbol: {en: H_f, ru: H_п}
    ref: {en: derived, ru: выведено}
    unit: mm
    value: >-
      1000 * (tray_drop_pa - surface_drop - dry_resistance * hole_head / (1 - liquid_hole_share)^2) / (gravity *
      liquid_density * froth_density)
    assumption:
      id: A2
      en: >-
        The froth height is derived, as the excerpt has no formula for it: the weight of the froth is what remains of
        the drop after the losses in the holes and to surface tension.
      ru: >-
        Формула высоты пены выведена, во фрагменте её нет: вес пены равен сопротивлению тарелки за вычетом потерь в
        отверстиях и на поверхностное натяжение.

  estimated_velocity_factor:
    title: {en: Estimated property factor of the velocity, ru: Расчётный коэффициент свойств при скорости}
    symbol: m_w0
    ref: (VII.9)
    empirical: true
    value: >-
      velocity_factor_coefficient * (in_unit(surface_tension, 'N/m') / vapor_density)^0.295 * (density_difference /
      in_unit(vapor_viscosity, 'Pa*s'))^0.425
    assumption:
      id: A3
      en: >-
        (VII.9) is not in the excerpt. Its form comes from a secondary source and is unverified against the textbook.
        Give velocity_property_factor to replace it.
      ru: >-
        Уравнения (VII.9) во фрагменте нет. Оно взято из вторичного источника и не проверено по учебнику. Своё значение
        задайте как «Коэффициент свойств при скорости» (velocity_property_factor).

  estimated_entrainment_factor:
    title: {en: Estimated property factor of the entrainment, ru: Расчётный коэффициент свойств при уносе}
    symbol: m_0
    ref: (VII.10)
    empirical: true
    value: entrainment_factor_coefficient * (liquid_density / surface_tension)^1.1
    assumption:
      id: A4
      en: >-
        (VII.10) is not in the excerpt, and the form used is unverified. Give entrainment_property_factor to replace it.
      ru: >-
        Уравнения (VII.10) во фрагменте нет; принятая формула не проверена. Своё значение задайте в
        entrainment_property_factor.

  separation_height:
    title: {en: Separation height, ru: Высота сепарационного пространства}
    symbol: {en: H_s, ru: H_с}
    ref: (VII.15)
    unit: mm
    value: >-
      1000 * separation_coefficient * vapor_velocity / velocity_property_factor * (entrainment_property_factor /
      allowed_entrainment)^0.39

  required_spacing:
    title: {en: Least tray spacing, ru: Необходимое расстояние между тарелками}
    symbol: H_min
    ref: {en: textbook, ru: учебник}
    unit: mm
    value: froth_height + separation_height

checks:
  spacing:
    title: {en: Room for froth and separation, ru: Высота пены и сепарации}
    ref: {en: textbook, ru: учебник}
    require: required_spacing <= tray_spacing
    advice:
      en: >-
        The froth takes {froth_height} and separation {separation_height}. Raise the spacing to {required_spacing}, or
        take a larger diameter or more free area.
      ru: >-
        Пена занимает {froth_height}, сепарация {separation_height}. Увеличьте расстояние между тарелками до
        {required_spacing}, диаметр или свободное сечение.

  vapor_capacity:
    title: {en: Vapor velocity, ru: Скорость пара}
    ref: {en: textbook, ru: учебник}
    require: vapor_velocity <= allowed_velocity
    advice:
      en: >-
        The vapor runs at {vapor_velocity} against the allowed {allowed_velocity}. The diameter must be at least
        {estimated_diameter}.
      ru: Скорость пара {vapor_velocity} при допустимой {allowed_velocity}. Нужен диаметр не менее {estimated_diameter}.
