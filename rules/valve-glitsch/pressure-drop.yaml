# yaml-language-server: $schema=../schemas/pack.schema.json
# The pressure drop, the backup and leakage. Heads are in inches of liquid.
formulas:
  valve_hole_area:
    title: {en: Area of the valve holes, ru: Площадь отверстий под клапаны}
    symbol: A_h
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: ft2
    value: valve_count / valves_per_hole_area
    warning:
      when: not 0.03 <= valve_hole_area / AA <= 0.25
      en: >-
        {valve_count} valves on {active_area} is unusual. Check the count and the unit of the area: a bare number is in
        m2.
      ru: >-
        Число клапанов {valve_count} на площади {active_area} необычно. Проверьте его и единицу площади: число без
        единицы читается в м².

  hole_velocity:
    title: {en: Vapor velocity in the holes, ru: Скорость пара в отверстиях}
    symbol: V_H
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: ft/s
    value: CFS / valve_hole_area

  hole_factor:
    title: {en: Velocity factor in the holes, ru: Фактор скорости в отверстиях}
    symbol: F_H
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: ft/s
    value: hole_velocity * sqrt(DV / DL)

  partly_open_drop:
    title: {en: Dry drop with the valves partly open, ru: Сопротивление при частично открытых клапанах}
    symbol: ΔP_1
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    empirical: true
    value: >-
      valve_weight_coefficient * in_unit(valve_thickness, 'in') * in_unit(valve_density, 'lb/ft3') / DL +
      partly_open_valves.coefficient * hole_factor^2

  fully_open_drop:
    title: {en: Dry drop with the valves fully open, ru: Сопротивление при полностью открытых клапанах}
    symbol: ΔP_2
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    empirical: true
    value: if(valve_type == 'V-4', venturi_open_coefficient, open_flat_valves.coefficient) * hole_factor^2

  dry_drop:
    title: {en: Dry tray drop, ru: Сопротивление сухой тарелки}
    symbol: ΔP_dry
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: max(partly_open_drop, fully_open_drop)

  dry_drop_limit:
    title: {en: Greatest dry drop, ru: Допустимое сопротивление сухой тарелки}
    symbol: "[ΔP_dry]"
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: dry_drop_share * TS

  weir_crest:
    title: {en: Crest over the weir, ru: Подпор над сливным порогом}
    symbol: h_ow
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    empirical: true
    value: francis_coefficient * (GPM / in_unit(weir_length, 'in'))^(2/3)

  tray_drop:
    title: {en: Tray pressure drop, ru: Сопротивление тарелки}
    symbol: ΔP
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: dry_drop + weir_crest + weir_drop_share * Hw

  tray_drop_pa:
    title: {en: Tray pressure drop, ru: Сопротивление тарелки}
    symbol: {en: ΔP_Pa, ru: ΔP_Па}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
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

  downcomer_drop:
    title: {en: Downcomer drop, ru: Сопротивление перелива}
    symbol: H_ud
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    empirical: true
    value: apron_coefficient * (in_unit(liquid_flow, 'ft3/s') / in_unit(under_downcomer_area, 'ft2'))^2

  downcomer_level:
    title: {en: Clear liquid in the downcomer, ru: Высота светлой жидкости в переливе}
    symbol: H_dc
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: Hw + weir_crest + (tray_drop + downcomer_drop) * DL / (DL - DV)

  downcomer_level_limit:
    title: {en: Greatest level in the downcomer, ru: Допустимый уровень в переливе}
    symbol: "[H_dc]"
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: backup_limits.share * TS

  liquid_depth:
    title: {en: Depth of liquid on the tray, ru: Высота слоя жидкости на тарелке}
    symbol: {en: h_L, ru: h_ж}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: Hw + weir_crest
    valid:
      at_least: least_leakage_depth
      at_most: greatest_leakage_depth
      why:
        en: The leakage table covers only this range, so the leakage point is an estimate.
        ru: Таблица провала охватывает только этот диапазон, поэтому начало провала найдено приближённо.

  leakage_depth:
    title: {en: Depth for the leakage table, ru: Высота слоя для таблицы провала}
    symbol: h_t
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: min(max(liquid_depth, least_leakage_depth), greatest_leakage_depth)

  leakage_factor:
    title: {en: Velocity factor at the leakage point, ru: Фактор скорости в начале провала}
    symbol: "[F_H]"
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: ft/s
    value: leakage_points.factor * max(1, liquid_depth / greatest_leakage_depth)
    assumption:
      id: A5
      when: liquid_depth != leakage_depth
      en: >-
        Below a depth of 1 in the first leakage point is held; above 4 in the last grows in proportion to the depth.
        Both are unverified, and stricter than the trend of the table.
      ru: >-
        При слое менее 1 дюйма взято первое значение таблицы провала; выше 4 дюймов последнее растёт пропорционально
        высоте слоя. Оба допущения не проверены и дают запас относительно хода таблицы.

  greatest_valve_count:
    title: {en: Most valves that do not leak, ru: Наибольшее число клапанов без провала}
    symbol: "[N]"
    ref: {en: definition, ru: определение}
    value: floor(valve_count * hole_factor / leakage_factor)

checks:
  dry_drop_range:
    title: {en: Dry drop, ru: Сопротивление сухой тарелки}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    require: dry_drop <= dry_drop_limit
    advice:
      en: >-
        The dry drop is {dry_drop}; the limit is {dry_drop_limit}. Take more or lighter valves, V-4 valves, or a larger
        spacing.
      ru: >-
        Сопротивление сухой тарелки {dry_drop} при допустимом {dry_drop_limit}. Увеличьте число клапанов или расстояние
        между тарелками либо возьмите более лёгкие клапаны или клапаны V-4.

  downcomer_backup:
    title: {en: Downcomer backup, ru: Уровень в переливе}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    require: downcomer_level <= downcomer_level_limit
    advice:
      en: >-
        The downcomer fills to {downcomer_level}; the limit is {downcomer_level_limit}. Take a larger spacing, a lower
        or longer weir, or more area under the downcomer, where the drop is {downcomer_drop}.
      ru: >-
        Уровень в переливе {downcomer_level} при допустимом {downcomer_level_limit}. Увеличьте расстояние между
        тарелками, периметр слива или проход под перегородкой (его сопротивление {downcomer_drop}) либо понизьте порог.

  leakage:
    title: {en: Leakage, ru: Провал}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    require: hole_factor >= leakage_factor
    advice:
      en: The tray leaks. Cut the valves from {valve_count} to at most {greatest_valve_count}, or lower the weir.
      ru: Жидкость проваливается. Уменьшите число клапанов с {valve_count} до {greatest_valve_count} или понизьте порог.
