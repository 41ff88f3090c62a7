# yaml-language-server: $schema=../schemas/pack.schema.json
# Flows, properties, the weir and the holes are in ../shared.
inputs:
  tray_kind:
    title: {en: Kind of tray, ru: Вид тарелки}
    choices:
      sieve: {title: {en: Sieve, ru: Ситчатая}}
      s_element: {title: {en: S elements, ru: Из S-образных элементов}}
      bubble_cap: {title: {en: Bubble caps, ru: Колпачковая}}
      other: {title: {en: Other capless, ru: Другая бесколпачковая}}

  resistance_coefficient:
    title: {en: Given resistance coefficient, ru: Заданный коэффициент сопротивления}
    symbol: {en: ξ_g, ru: ξ_з}
    at_least: 0.3
    at_most: 50
    optional: true
    why:
      en: It is that of the dry tray, on the velocity in the holes. A tray of the kind "other" has no default.
      ru: Он относится к сухой тарелке и скорости в отверстиях. Для вида «other» значения по умолчанию нет.

  aeration_factor:
    title: {en: Aeration factor, ru: Коэффициент аэрации}
    symbol: K
    ref: {en: textbook, ru: учебник}
    above: 0
    at_most: 1
    default: usual_aeration
    why: {en: "It is a fraction, 0.50 to 0.66 in the textbook.", ru: "Это доля; по учебнику от 0,50 до 0,66."}
    valid: {at_least: 0.5, at_most: 0.66}
    erratum:
      id: E1
      printed: K = 0,50 + 0,66
      used: {en: "a range, 0.50 to 0.66", ru: "диапазон от 0,50 до 0,66"}
      why:
        en: "The plus is a misread range sign: an aerated layer cannot weigh more than clear liquid."
        ru: "Знак диапазона «÷» прочитан как «+»: аэрированный слой не может быть тяжелее светлой жидкости."

  hydraulic_radius:
    title: {en: Hydraulic radius of the openings, ru: Гидравлический радиус отверстий}
    symbol: r
    ref: {en: textbook, ru: учебник}
    unit: mm
    at_least: 0.2
    at_most: 50
    default: if(tray_kind == 'bubble_cap', slot_radius, hole_diameter / 4)
    why:
      en: It is the area of an opening over its perimeter. A bare number is in mm.
      ru: Это отношение площади отверстия к его периметру. Число без единицы читается в мм.

  slot_count:
    title: {en: Slots on the tray, ru: Число прорезей на тарелке}
    symbol: n
    at_least: 1
    whole: true
    warning:
      when: >-
        given(diameter) and given(slot_height) and given(slot_top_width)
        and slot_count * in_unit(slot_height, 'm') * (in_unit(slot_top_width, 'm') + in_unit(slot_bottom_width, 'm')) / 2
        > 0.4 * column_area
      en: "{slot_count} slots of this size make up over 40 % of the column section. Check their number and units."
      ru: "Прорези такого размера ({slot_count}) занимают более 40 % сечения колонны. Проверьте их число и единицы."

  slot_height:
    title: {en: Slot height, ru: Высота прорези}
    symbol: h
    unit: mm
    at_least: 5
    at_most: 100
    why: {en: A bare number is in mm., ru: Число без единицы читается в мм.}

  slot_top_width:
    title: {en: Slot width at the top, ru: Ширина прорези вверху}
    symbol: b_1
    unit: mm
    at_least: 0
    at_most: 50
    why:
      en: A bare number is in mm. A triangular slot has 0.
      ru: Число без единицы читается в мм. Для треугольной прорези задайте 0.

  slot_bottom_width:
    title: {en: Slot width at the bottom, ru: Ширина прорези внизу}
    symbol: b_2
    unit: mm
    at_least: 1
    at_most: 50
    default: slot_top_width
    why:
      en: A bare number is in mm. If left out it equals the top width, so give it for a triangle.
      ru: >-
        Число без единицы читается в мм. По умолчанию равна ширине вверху, поэтому для треугольной прорези её нужно
        задать.

  slot_discharge_coefficient:
    title: {en: Discharge coefficient of a slot, ru: Коэффициент расхода прорези}
    symbol: μ
    at_least: 0.2
    at_most: 1
    why: {en: It is a fraction., ru: Это доля единицы.}

  slot_submergence:
    title: {en: Height from the top of the slots to the weir edge, ru: Расстояние от верха прорезей до кромки порога}
    symbol: h_o
    ref: {en: textbook, ru: учебник}
    unit: mm
    at_least: 0
    at_most: weir_height
    why:
      en: It is part of the weir height. A bare number is in mm.
      ru: Это часть высоты порога. Число без единицы читается в мм.
    warning:
      when: 0 < slot_submergence < 1
      en: "The slots are only {slot_submergence} below the weir edge: check the unit."
      ru: "Прорези всего на {slot_submergence} ниже кромки порога: проверьте единицу."

  liquid_gradient:
    title: {en: Liquid gradient across the tray, ru: Градиент уровня жидкости на тарелке}
    symbol: Δ
    ref: {en: textbook, ru: учебник}
    unit: mm
    at_least: 0
    at_most: 150
    default: 0
    why: {en: A bare number is in mm., ru: Число без единицы читается в мм.}
    assumption:
      id: A5
      when: not given(liquid_gradient)
      en: >-
        The excerpt has no formula for the liquid gradient. It is taken as nil unless given, which understates the drop
        of a long flow path.
      ru: >-
        Формулы градиента уровня во фрагменте нет. Если он не задан, принят нуль, что занижает сопротивление при длинном
        пути жидкости.
