# yaml-language-server: $schema=../schemas/pack.schema.json
# What the engineer gives (clause 1.2, appendix 1). Flows, densities and the diameter are in ../shared.
inputs:
  # The service
  system:
    title: {en: Service, ru: Система}
    ref: {en: table 3, ru: таблица 3}
    choices_from: system_factors
    optional: true

  system_factor:
    title: {en: System factor, ru: Коэффициент системы}
    symbol: {en: K_c, ru: К_с}
    ref: {en: table 3, ru: таблица 3}
    above: 0
    at_most: 1
    why:
      en: It derates a foaming system; table 3 runs from 0.6 to 1.
      ru: Он учитывает вспенивание; в таблице 3 его значения от 0,6 до 1.
    valid: {at_least: 0.6}
    fallback: system_factors.factor

  required_turndown:
    title: {en: Required turndown, ru: Требуемый диапазон эффективной работы}
    symbol: {en: "[n]", ru: "[n_э]"}
    ref: {en: appendix 1, ru: приложение 1}
    at_least: 1
    why:
      en: It is the greatest load over the least, so running down to 40 % is 2.5.
      ru: Это отношение наибольшей нагрузки к наименьшей; работе до 40 % соответствует 2,5.
    fallback: feed_range * section_range * throughput_range

  feed_range:
    title: {en: Range from feed composition, ru: Диапазон по составу сырья}
    symbol: n_1
    ref: {en: appendix 1, ru: приложение 1}
    at_least: 1
    optional: true

  section_range:
    title: {en: Range along the section, ru: Диапазон по высоте секции}
    symbol: n_2
    ref: {en: appendix 1, ru: приложение 1}
    at_least: 1
    optional: true

  throughput_range:
    title: {en: Range of throughput, ru: Диапазон по производительности}
    symbol: n_3
    ref: {en: appendix 1, ru: приложение 1}
    at_least: 1
    optional: true

  temperature:
    title: {en: Temperature, ru: Температура}
    symbol: t
    ref: {en: appendix 1, ru: приложение 1}
    unit: °C
    above: -273.15
    optional: true
    aliases: [Рабочая температура процесса]
    impossible:
      when: temperature > 1500
      en: No tray works at {temperature}. A bare number is in °C.
      ru: При температуре {temperature} тарелка не работает. Число без единицы читается в °C.

  pressure:
    title: {en: Pressure, ru: Давление}
    symbol: P
    ref: {en: appendix 1, ru: приложение 1}
    unit: kgf/cm2
    above: 0
    optional: true
    aliases: [Рабочее давление процесса]
    impossible:
      when: pressure > 1000
      en: No column works at {pressure}. A bare number is in kgf/cm2, not kPa or Pa.
      ru: При давлении {pressure} колонна не работает. Число без единицы читается в кгс/см², а не в кПа или Па.
    warning:
      when: pressure > 120
      en: A pressure of {pressure} is unusual. A bare number is in kgf/cm2, not kPa or psi.
      ru: Давление {pressure} необычно. Число без единицы читается в кгс/см², а не в кПа.

  # The tray
  tray_type:
    title: {en: Tray type, ru: Тип тарелки}
    ref: "1.3"
    choices:
      TS: {title: {en: TS, ru: ТС}}
      TSK-200: {title: {en: TSK-200, ru: ТСК-200}}
      TSK-100: {title: {en: TSK-100, ru: ТСК-100}}

  tray_spacing:
    title: {en: Tray spacing, ru: Расстояние между тарелками}
    symbol: H
    ref: "1.2"
    unit: mm
    at_least: 450
    why:
      en: The standard has no chart for a closer spacing. A bare number is in mm; write 0.6 m for metres.
      ru: Для меньшего расстояния в РТМ нет графика. Число без единицы читается в мм; метры пишите как 0,6 м.
    valid: {at_most: 900, ref: {en: section 2, ru: раздел 2}}
    impossible:
      when: tray_spacing > 10000
      en: No trays stand {tray_spacing} apart. A bare number is in mm.
      ru: Расстояния между тарелками {tray_spacing} не бывает. Число без единицы читается в мм.

  # With a diameter, this names a tray of the catalogue. A size that is typed beats the catalogue's.
  modification:
    title: {en: Modification, ru: Модификация}
    ref: {en: section 2, ru: раздел 2}
    choices_from: catalog
    optional: true

  passes:
    title: {en: Passes, ru: Количество потоков}
    ref: "1.2"
    at_least: 1
    whole: true
    optional: true
    fallback: catalog.passes

  working_area:
    title: {en: Working area, ru: Рабочее сечение тарелки}
    symbol: {en: S_w, ru: S_р}
    ref: "1.2"
    unit: m2
    above: 0
    default: catalog.working_area
    impossible:
      - when: working_area > 400
        en: No column holds a working area of {working_area}. A bare number is in m2, not cm2 or mm2.
        ru: >-
          Ни в одной колонне не поместится рабочее сечение {working_area}. Число без единицы читается в м², а не в см²
          или мм².
      - when: working_area > column_area
        en: >-
          The working area, {working_area}, is larger than the column section of {column_area}. A bare area is in m2, a
          bare diameter in mm.
        ru: >-
          Рабочее сечение {working_area} больше сечения колонны {column_area}. Без единицы площадь читается в м²,
          диаметр в мм.

  downcomer_area:
    title: {en: Downcomer area, ru: Площадь сечения переливов}
    symbol: {en: S_d, ru: S_п}
    ref: "1.2"
    unit: m2
    above: 0
    default: catalog.downcomer_area
    impossible:
      - when: downcomer_area > 400
        en: No column holds a downcomer of {downcomer_area}. A bare number is in m2, not cm2 or mm2.
        ru: >-
          Ни в одной колонне не поместится перелив сечением {downcomer_area}. Число без единицы читается в м², а не в
          см² или мм².
      - when: working_area <= column_area and working_area + downcomer_area > 1.02 * column_area
        en: >-
          The downcomer, {downcomer_area}, does not fit beside the working area of {working_area} in a column section of
          {column_area}. A bare area is in m2, a bare diameter in mm.
        ru: >-
          Перелив {downcomer_area} не помещается рядом с рабочим сечением {working_area} в колонне сечением
          {column_area}. Без единицы площадь читается в м², диаметр в мм.
    warning:
      when: downcomer_area > 1.5 * working_area
      en: The downcomer, {downcomer_area}, is far larger than the working area of {working_area}. A bare area is in m2.
      ru: Перелив {downcomer_area} намного больше рабочего сечения {working_area}. Площадь без единицы читается в м².

  weir_length:
    title: {en: Weir length, ru: Периметр слива}
    symbol: B
    ref: "1.2"
    unit: m
    above: 0
    default: catalog.weir_length
    aliases: [Периметр сливов]
    impossible:
      - when: weir_length > 150
        en: No tray has a weir of {weir_length}. A bare number is in m, not mm.
        ru: Периметра слива {weir_length} не бывает. Число без единицы читается в м, а не в мм.
      - when: weir_length <= 150 and weir_length > passes * in_unit(diameter, 'm')
        en: >-
          A weir of {weir_length} is too long for {passes} pass(es) in a column of {diameter}: the weir of one pass is
          no longer than the diameter. A bare weir length is in m.
        ru: >-
          Периметр слива {weir_length} слишком велик для колонны диаметром {diameter} при числе потоков {passes}: порог
          одного потока не длиннее диаметра. Без единицы периметр читается в м.
      - when: weir_length <= 150 and not given(passes) and weir_length > 6 * in_unit(diameter, 'm')
        en: >-
          A weir of {weir_length} does not fit in a column of {diameter}, even with six passes. A bare weir length is in
          m.
        ru: >-
          Периметр слива {weir_length} не помещается в колонне диаметром {diameter} даже при шести потоках. Без единицы
          он читается в м.
    warning:
      when: given(weir_length) and not given(passes) and not given(modification) and weir_length^2 > 4 * working_area
      en: >-
        A weir of {weir_length} on a working area of {working_area} means several passes. Give passes, so that it can be
        checked. A bare weir length is in m.
      ru: >-
        Периметр слива {weir_length} при рабочем сечении {working_area} означает несколько потоков. Задайте
        «Количество потоков» (passes), чтобы его можно было проверить. Без единицы периметр читается в м.

  downcomer_gap:
    title: {en: Narrowest gap of the downcomer, ru: Ширина наиболее узкого сечения перелива}
    symbol: {en: a_d, ru: a_п}
    ref: {en: appendix 1, ru: приложение 1}
    unit: mm
    above: 0
    default: catalog.downcomer_gap
    impossible:
      - when: downcomer_gap >= tray_spacing
        en: A gap of {downcomer_gap} is more than the tray spacing of {tray_spacing} allows. A bare number is in mm.
        ru: >-
          Зазор {downcomer_gap} невозможен при расстоянии между тарелками {tray_spacing}. Число без единицы читается в
          мм.
      - when: downcomer_gap < 3
        en: No downcomer has a gap of {downcomer_gap}. A bare number is in mm, not m or inches.
        ru: Зазора {downcomer_gap} в переливе не бывает. Число без единицы читается в мм, а не в м.
    warning:
      when: not 15 <= downcomer_gap <= 300
      en: A gap of {downcomer_gap} is unusual. A bare number is in mm.
      ru: Зазор {downcomer_gap} необычен. Число без единицы читается в мм.

  slot_area:
    title: {en: Free area of the slots, ru: Свободное сечение щелей}
    symbol: {en: f_s, ru: f_щ}
    ref: "1.2"
    unit: m2
    above: 0
    default: catalog.slot_area
    aliases: [Свободное сечение щелей S-образных элементов]
    impossible:
      when: slot_area >= working_area
      en: >-
        The slots, {slot_area}, are larger than the working area of {working_area} that holds them. A bare number is in
        m2, not cm2 or per cent.
      ru: >-
        Сечение щелей {slot_area} больше рабочего сечения {working_area}, на котором они расположены. Число без единицы
        читается в м², а не в см² или процентах.
    warning:
      when: slot_area > 0.4 * working_area
      en: The slots, {slot_area}, take an unusual share of the working area of {working_area}. A bare number is in m2.
      ru: >-
        Сечение щелей {slot_area} составляет необычно большую долю рабочего сечения {working_area}. Число без единицы
        читается в м².

  valve_area:
    title: {en: Free area of the valve holes, ru: Свободное сечение отверстий под клапаны}
    symbol: {en: f_v, ru: f_к}
    ref: "1.2"
    unit: m2
    above: 0
    default: catalog_valve_area
    why:
      en: A TS tray has no valves; leave the value out for it.
      ru: На тарелке ТС клапанов нет; для неё это значение не задаётся.
    impossible:
      when: slot_area < working_area and slot_area + valve_area >= working_area
      en: >-
        The valve holes, {valve_area}, and the slots, {slot_area}, do not fit in the working area of {working_area}. A
        bare number is in m2, not cm2 or per cent.
      ru: >-
        Отверстия под клапаны {valve_area} и щели {slot_area} не помещаются на рабочем сечении {working_area}. Число без
        единицы читается в м², а не в см² или процентах.
    warning:
      when: valve_area > 0.4 * working_area
      en: >-
        The valve holes, {valve_area}, take an unusual share of the working area of {working_area}. A bare number is in
        m2.
      ru: >-
        Отверстия под клапаны {valve_area} составляют необычно большую долю рабочего сечения {working_area}. Число без
        единицы читается в м².

  # Multi-pass trays alternate. The values above are for the tray with side downcomers; these are for the other.
  central_weir_length:
    title: {en: Central weir length, ru: Периметр центральных сливов}
    symbol: {en: B_c, ru: B_ц}
    ref: "1.2"
    unit: m
    above: 0
    optional: true

  central_downcomer_area:
    title: {en: Central downcomer area, ru: Площадь сечения центральных переливов}
    symbol: {en: S_dc, ru: S_пц}
    ref: "1.2"
    unit: m2
    above: 0
    optional: true

  central_downcomer_gap:
    title: {en: Narrowest gap of the central downcomer, ru: Ширина наиболее узкого сечения центрального перелива}
    symbol: {en: a_dc, ru: a_пц}
    ref: {en: appendix 1, ru: приложение 1}
    unit: mm
    above: 0
    optional: true
    default: downcomer_gap
