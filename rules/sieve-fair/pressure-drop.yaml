# yaml-language-server: $schema=../schemas/pack.schema.json
# The pressure drop and the downcomer. Heads are in mm of liquid.
formulas:
  weir_crest:
    title: {en: Crest over the weir, ru: Подпор над сливным порогом}
    symbol: h_ow
    ref: {en: Sinnott, ru: Синнотт}
    unit: mm
    empirical: true
    value: francis_coefficient * in_unit(weir_load, 'm3/(m*s)')^(2/3)

  hole_velocity:
    title: {en: Vapor velocity in the holes, ru: Скорость пара в отверстиях}
    symbol: u_h
    ref: {en: definition, ru: определение}
    unit: m/s
    value: vapor_flow / hole_area
    impossible:
      when: hole_velocity > 500
      en: >-
        Vapor cannot pass the holes at {hole_velocity}, which is above the speed of sound. A bare vapor flow is in m3/s,
        not m3/h.
      ru: >-
        Пар не может идти через отверстия со скоростью {hole_velocity}: она выше скорости звука. Расход пара без единицы
        читается в м³/с, а не в м³/ч.

  perforation_percent:
    title: {en: Hole share of the perforated area, ru: Доля отверстий в перфорированной площади}
    symbol: A
    ref: {en: definition, ru: определение}
    unit: "%"
    value: 100 * hole_area / perforated_area
    valid:
      at_least: 3
      at_most: 20
      why: {en: The fit covers only this range., ru: Аппроксимация охватывает только этот диапазон.}

  thickness_ratio:
    title: {en: Plate thickness over hole diameter, ru: Отношение толщины полотна к диаметру отверстий}
    symbol: r
    ref: {en: definition, ru: определение}
    value: plate_thickness / hole_diameter
    valid:
      at_least: 0.2
      at_most: 1.2
      why: {en: The fit covers only this range., ru: Аппроксимация охватывает только этот диапазон.}

  fitted_orifice_coefficient:
    title: {en: Orifice coefficient by the fit, ru: Коэффициент расхода по аппроксимации}
    symbol: C_0f
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    empirical: true
    value: >-
      orifice_constant + orifice_area * perforation_percent + orifice_linear * thickness_ratio + orifice_square *
      thickness_ratio^2

  dry_drop:
    title: {en: Dry tray drop, ru: Сопротивление сухой тарелки}
    symbol: h_d
    ref: {en: Sinnott, ru: Синнотт}
    unit: mm
    empirical: true
    value: dry_coefficient * (hole_velocity / orifice_coefficient)^2 * vapor_density / liquid_density

  tray_drop:
    title: {en: Tray pressure drop, ru: Сопротивление тарелки}
    symbol: h_t
    unit: mm
    empirical: true
    cases:
      - when: drop_method == 'fair'
        value: dry_drop + fair_aeration * (weir_height + fair_crest)
        ref: {en: "Fair, as given by Perry", ru: Фэйр в изложении Перри}
      - when: drop_method == 'bennett'
        value: dry_drop + in_unit(bennett_liquid_head, 'mm') + in_unit(bennett_bubble_head, 'mm')
        ref: {en: Bennett, ru: Беннет}
      - otherwise: dry_drop + weir_height + weir_crest + residual_coefficient / liquid_density
        ref: {en: Sinnott, ru: Синнотт}
        notice:
          en: >-
            Sinnott's sum counts the froth as clear liquid. It overstates FRI's measured pressure drops by 60 to 62 %,
            so the downcomer backup and the residence time read high too. For a nearer figure give drop_method: fair.
          ru: >-
            По Синнотту пена считается светлой жидкостью. Сопротивления, измеренные FRI, так завышаются на
            60–62 %, поэтому завышены и уровень в переливе, и время пребывания. Точнее считать по Фэйру: см. «Метод расчёта сопротивления» (drop_method).

  tray_drop_pa:
    title: {en: Tray pressure drop, ru: Сопротивление тарелки}
    symbol: ΔP
    ref: {en: definition, ru: определение}
    unit: Pa
    value: in_unit(tray_drop, 'm') * liquid_density * gravity
    impossible:
      when: tray_drop_pa > 100000
      en: >-
        No tray has a drop of {tray_drop_pa}. Check the units: a bare vapor flow is in m3/s, a bare liquid flow in m3/h,
        and bare areas in m2.
      ru: >-
        Сопротивления {tray_drop_pa} у тарелки не бывает. Проверьте единицы: без них расход пара читается в м³/с, расход
        жидкости в м³/ч, площади в м².

  narrowest_area:
    title: {en: Narrowest section of the downcomer, ru: Наиболее узкое сечение перелива}
    symbol: A_m
    ref: {en: Sinnott, ru: Синнотт}
    unit: m2
    value: min(downcomer_area, weir_length * in_unit(downcomer_gap, 'm'))

  downcomer_drop:
    title: {en: Downcomer drop, ru: Сопротивление перелива}
    symbol: h_dc
    ref: {en: Sinnott, ru: Синнотт}
    unit: mm
    empirical: true
    value: apron_coefficient * (in_unit(liquid_flow, 'm3/s') / narrowest_area)^2

  downcomer_level:
    title: {en: Clear liquid in the downcomer, ru: Высота светлой жидкости в переливе}
    symbol: h_b
    ref: {en: Sinnott, ru: Синнотт}
    unit: mm
    value: weir_height + weir_crest + tray_drop + downcomer_drop

  downcomer_level_limit:
    title: {en: Greatest level in the downcomer, ru: Допустимый уровень в переливе}
    symbol: "[h_b]"
    ref: {en: Sinnott, ru: Синнотт}
    unit: mm
    value: downcomer_froth_density * (tray_spacing + weir_height)

  residence_time:
    title: {en: Residence time in the downcomer, ru: Время пребывания в переливе}
    symbol: t
    ref: {en: Sinnott, ru: Синнотт}
    unit: s
    value: downcomer_area * in_unit(downcomer_level, 'm') / in_unit(liquid_flow, 'm3/s')

checks:
  downcomer_backup:
    title: {en: Downcomer backup, ru: Уровень в переливе}
    ref: {en: Sinnott, ru: Синнотт}
    require: downcomer_level <= downcomer_level_limit
    advice:
      en: >-
        The downcomer fills to {downcomer_level}; the limit is {downcomer_level_limit}. Take a larger spacing, more hole
        area (the tray's drop is {tray_drop}) or a wider gap (the downcomer's is {downcomer_drop}).
      ru: >-
        Уровень в переливе {downcomer_level} при допустимом {downcomer_level_limit}. Увеличьте расстояние между
        тарелками, площадь отверстий (сопротивление тарелки {tray_drop}) или зазор (сопротивление перелива
        {downcomer_drop}).

  downcomer_residence:
    title: {en: Residence time, ru: Время пребывания}
    ref: {en: Sinnott, ru: Синнотт}
    require: residence_time >= least_residence_time
    advice:
      en: The liquid has only {residence_time} to release its vapor. Enlarge the downcomer from {downcomer_area}.
      ru: >-
        На выделение пара из жидкости остаётся всего {residence_time}. Увеличьте сечение перелива (сейчас
        {downcomer_area}).
