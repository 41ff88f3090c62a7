# yaml-language-server: $schema=../schemas/pack.schema.json
# Jet flooding and the load on the downcomer.
formulas:
  vapor_load:
    title: {en: Vapor load, ru: Приведённая паровая нагрузка}
    symbol: V_load
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: ft3/s
    value: CFS * sqrt(DV / (DL - DV))

  effective_spacing:
    title: {en: Spacing less the excess of the weir, ru: Расстояние за вычетом избытка высоты порога}
    symbol: TS_e
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: TS - max(0, Hw - free_weir_share * TS)
    valid:
      at_most: greatest_chart_spacing
      why:
        en: The chart ends here, and its last curve is used.
        ru: График здесь заканчивается; взята его последняя кривая.

  chart_spacing:
    title: {en: Spacing on the chart, ru: Расстояние для графика}
    symbol: TS_c
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    unit: in
    value: min(effective_spacing, greatest_chart_spacing)

  chart_density:
    title: {en: Vapor density on the chart, ru: Плотность пара для графика}
    symbol: DV_c
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    unit: lb/ft3
    value: max(DV, least_chart_density)

  base_capacity:
    title: {en: Capacity factor without foaming, ru: Коэффициент нагрузки без учёта вспенивания}
    symbol: CAF_0
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    unit: ft/s
    empirical: true
    cases:
      - when: effective_spacing < least_chart_spacing
        value: absent
        reason:
          en: >-
            The capacity chart starts at a spacing of 12 in (305 mm), after the part of the weir above 15 % of the
            spacing is taken off.
          ru: >-
            График производительности начинается с расстояния 305 мм (12 дюймов) за вычетом части порога сверх 15 %
            расстояния.
      - when: DV > greatest_chart_density
        value: absent
        reason:
          en: The capacity chart ends at a vapor density of 10 lb/ft3 (160 kg/m3).
          ru: График производительности заканчивается при плотности пара 160 кг/м³ (10 фунт/фут³).
      - when: DV >= dense_vapor_density
        value: min(capacity_chart.capacity, dense_vapor_limits.capacity)
      - when: DV < light_vapor_density
        value: min(capacity_chart.capacity, chart_spacing^0.65 * DV^(1/6) / light_vapor_divisor)
        assumption:
          id: A3
          en: >-
            For light vapor the spacing has the exponent 0.65, which meets the chart's plateaus; DWSIM has 0.63. It is
            unverified.
          ru: >-
            При малой плотности пара показатель степени расстояния принят равным 0,65, что согласуется с горизонтальными
            участками графика; в DWSIM он равен 0,63. Значение не проверено.
      - otherwise: capacity_chart.capacity

  capacity_factor:
    title: {en: Capacity factor, ru: Коэффициент нагрузки}
    symbol: CAF
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: ft/s
    value: system_factor * base_capacity

  flood_percent:
    title: {en: Per cent of flood, ru: Степень захлёбывания}
    symbol: f
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: "%"
    cases:
      - when: tower_flood_percent > active_flood_percent and GPM / in_unit(weir_length, 'in') < tower_flood_weir_load
        value: tower_flood_percent
        assumption:
          id: A8
          en: >-
            The larger of the two flood equations governs. The second is confirmed only at second hand, and the sources
            differ on when it applies; this is the cautious reading.
          ru: >-
            Из двух уравнений захлёбывания принято дающее большее значение. Второе подтверждено лишь вторичными
            источниками, и они расходятся в том, когда оно действует; это осторожное прочтение.
      - otherwise: active_flood_percent

  flood_limit:
    title: {en: Greatest per cent of flood, ru: Допустимая степень захлёбывания}
    symbol: "[f]"
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: "%"
    value: if(pressure_regime == 'vacuum', vacuum_flood_limit, pressure_flood_limit)

  allowed_velocity:
    title: {en: Allowed vapor velocity on the column section, ru: Допустимая скорость пара в полном сечении колонны}
    symbol: {en: W_a, ru: W_д}
    ref: {en: derived, ru: выведено}
    unit: m/s
    value: >-
      flood_limit / 100 * in_unit(capacity_factor, 'm/s') * sqrt(density_difference / vapor_density) * active_area /
      column_area
    assumption:
      id: A6
      en: >-
        The first estimate of the diameter is derived from the flood equation without its liquid term, so no smaller
        tray of those proportions can pass.
      ru: >-
        Предварительный диаметр выведен из уравнения захлёбывания без жидкостного слагаемого, поэтому меньшая тарелка
        тех же пропорций заведомо не подходит.

  downcomer_design_velocity:
    title: {en: Design velocity in the downcomer, ru: Допустимая скорость в переливе}
    symbol: VD
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: gpm/ft2
    empirical: true
    value: >-
      system_factor * min(downcomer_velocity_cap, downcomer_density_coefficient * sqrt(DL - DV),
      downcomer_spacing_coefficient * sqrt(TS * (DL - DV)))

  downcomer_percent:
    title: {en: Downcomer load, ru: Нагрузка перелива}
    symbol: f_d
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: "%"
    value: 100 * GPM / (AD * downcomer_design_velocity)
    warning:
      when: downcomer_area > active_area
      en: "The downcomer, {downcomer_area}, is larger than the active area. Check the unit: a bare number is in m2."
      ru: "Сечение перелива {downcomer_area} больше рабочей площади. Проверьте единицу: число без единицы читается в м²."

  least_downcomer_area:
    title: {en: Least downcomer area, ru: Наименьшее сечение перелива}
    symbol: "[AD]"
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: m2
    value: downcomer_area * downcomer_percent / 100

checks:
  flooding:
    title: {en: Flooding, ru: Захлёбывание}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    require: flood_percent <= flood_limit
    advice:
      en: >-
        The tray is at {flood_percent} of flood; the limit is {flood_limit}. Take more active area, a larger spacing, or
        more passes to shorten the flow path.
      ru: >-
        Степень захлёбывания {flood_percent} при допустимой {flood_limit}. Увеличьте рабочую площадь, расстояние между
        тарелками или число потоков.

  downcomer_capacity:
    title: {en: Downcomer load, ru: Нагрузка перелива}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    require: downcomer_percent <= 100
    advice:
      en: Enlarge the downcomer from {downcomer_area} to at least {least_downcomer_area}.
      ru: Увеличьте сечение перелива с {downcomer_area} не менее чем до {least_downcomer_area}.
