# yaml-language-server: $schema=../schemas/pack.schema.json
# The three parts of the drop, and the two ways to total them.
formulas:
  weir_load:
    title: {en: Weir load, ru: Напряжённость слива}
    symbol: L_v
    ref: {en: definition, ru: определение}
    unit: m3/(m*h)
    value: liquid_flow / weir_length
    warning:
      when: not 0.2 <= weir_load <= 250
      en: A weir load of {weir_load} is implausible. A bare liquid flow is in m3/h, a bare weir length in m.
      ru: >-
        Напряжённость слива {weir_load} неправдоподобна. Без единицы расход жидкости читается в м³/ч, периметр слива в
        м.
    impossible:
      when: weir_load > 1500
      en: No weir carries {weir_load}. A bare liquid flow is in m3/h, not kg/h, and a bare weir length in m.
      ru: >-
        Напряжённости слива {weir_load} не бывает. Без единицы расход жидкости читается в м³/ч, а не в кг/ч, периметр
        слива в м.

  liquid_depth:
    title: {en: Depth of liquid on the tray, ru: Высота слоя жидкости на тарелке}
    symbol: {en: h_L, ru: h_ж}
    ref: {en: textbook, ru: учебник}
    unit: mm
    value: weir_height + weir_crest
    assumption:
      id: A3
      en: The excerpt has no formula for the crest over the weir, so the RTM 26-02-51-80 one is used.
      ru: Формулы подпора над порогом во фрагменте нет; использована формула РТМ 26-02-51-80.
    note:
      when: tray_kind != 'bubble_cap' and weir_height > 0 and liquid_depth >= weirless_crest
      en: The liquid layer is {liquid_depth}, so the weir may be lowered or left out.
      ru: Слой жидкости составляет {liquid_depth}, поэтому порог можно понизить или убрать.

  hole_velocity:
    title: {en: Vapor velocity in the holes, ru: Скорость пара в отверстиях}
    symbol: W_0
    ref: {en: definition, ru: определение}
    unit: m/s
    cases:
      - when: tray_kind == 'bubble_cap'
        value: vapor_flow / total_slot_area
        assumption:
          id: A4
          en: For bubble caps, the velocity and the hydraulic radius are those of fully open slots.
          ru: Для колпачковых тарелок скорость и гидравлический радиус отнесены к полностью открытым прорезям.
      - otherwise: vapor_flow / hole_area
    warning:
      when: not 0.2 <= hole_velocity <= 80
      en: A hole velocity of {hole_velocity} is implausible. A bare vapor flow is in m3/s, a bare area in m2.
      ru: Скорость в отверстиях {hole_velocity} неправдоподобна. Без единицы расход пара читается в м³/с, площадь в м².
    impossible:
      when: hole_velocity > 500
      en: >-
        Vapor cannot pass the holes at {hole_velocity}, which is above the speed of sound. A bare vapor flow is in m3/s,
        not m3/h.
      ru: >-
        Пар не может идти через отверстия со скоростью {hole_velocity}: она выше скорости звука. Расход пара без единицы
        читается в м³/с, а не в м³/ч.

  dry_resistance:
    title: {en: Resistance coefficient of the dry tray, ru: Коэффициент сопротивления сухой тарелки}
    symbol: ξ
    ref: {en: not in the excerpt, ru: нет во фрагменте учебника}
    cases:
      - when: given(resistance_coefficient) or tray_kind == 'other'
        value: resistance_coefficient
      - otherwise: usual_resistances.coefficient

  hole_head:
    title: {en: Velocity head in the holes, ru: Скоростной напор в отверстиях}
    symbol: q_0
    ref: {en: definition, ru: определение}
    unit: Pa
    value: vapor_density * hole_velocity^2 / 2

  dry_drop_pa:
    title: {en: Dry tray drop, ru: Сопротивление сухой тарелки}
    symbol: Δp_1
    ref: {en: not in the excerpt, ru: нет во фрагменте учебника}
    unit: Pa
    value: dry_resistance * hole_head
    assumption:
      id: A1
      en: The excerpt starts after the dry drop. The usual ξ·ρ·W²/2 stands for it, unverified against the textbook.
      ru: >-
        Фрагмент начинается после формулы сопротивления сухой тарелки. Принято обычное выражение ξ·ρ·W²/2; по учебнику
        оно не проверено.

  liquid_drop_pa:
    title: {en: Drop through the liquid, ru: Сопротивление слоя жидкости}
    symbol: Δp_2
    ref: {en: textbook, ru: учебник}
    unit: Pa
    cases:
      - when: tray_kind == 'bubble_cap'
        value: gravity * liquid_density * (slot_centroid + slot_submergence + weir_crest + liquid_gradient / 2) / 1000
      - otherwise: aeration_factor * gravity * liquid_density * in_unit(liquid_depth, 'm')

  surface_drop:
    title: {en: Drop from surface tension, ru: Сопротивление сил поверхностного натяжения}
    symbol: Δp_3
    ref: {en: textbook, ru: учебник}
    unit: Pa
    value: in_unit(surface_tension, 'N/m') / in_unit(hydraulic_radius, 'm')

  tray_drop_pa:
    title: {en: Tray pressure drop, ru: Сопротивление тарелки}
    symbol: Δp
    ref: {en: textbook, ru: учебник}
    unit: Pa
    value: dry_drop_pa + liquid_drop_pa + surface_drop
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

  combined_drop_pa:
    title: {en: Tray pressure drop by (VII.7), ru: Сопротивление тарелки по (VII.7)}
    symbol: Δp′
    ref: (VII.7)
    unit: Pa
    value: >-
      combined_factor * ((dry_resistance + resistance_addend) * hole_head + gravity * liquid_density *
      in_unit(liquid_depth, 'm') + surface_share * surface_drop)
    erratum:
      id: E2
      printed:
        en: the liquid density in the velocity term of (VII.7)
        ru: плотность жидкости в скоростном слагаемом (VII.7)
      used: {en: the vapor density, ru: плотность пара}
      why:
        en: >-
          It is the vapor that flows through the holes. With the liquid density the drop would be a hundred times that
          of the sum of the parts.
        ru: >-
          Через отверстия идёт пар. С плотностью жидкости сопротивление было бы на два порядка больше суммы
          составляющих.

  least_weir_height:
    title: {en: Least weir height, ru: Наименьшая высота порога}
    symbol: h_w,min
    ref: {en: textbook, ru: учебник}
    unit: mm
    value: max(0, least_liquid_depth - weir_crest)

checks:
  liquid_layer:
    title: {en: Depth of liquid, ru: Высота слоя жидкости}
    ref: {en: textbook, ru: учебник}
    require: liquid_depth >= least_liquid_depth
    advice:
      en: The liquid is only {liquid_depth} deep. Raise the weir to at least {least_weir_height}, or shorten it.
      ru: >-
        Слой жидкости всего {liquid_depth}. Увеличьте высоту порога не менее чем до {least_weir_height} или уменьшите
        периметр слива.
