# yaml-language-server: $schema=../schemas/pack.schema.json
# A segmental downcomer and the height of its weir. Needs column.yaml. A pack takes it through chords.yaml or
# passes.yaml, which add the length of the weir. Without a diameter, the upper bounds do not apply.
inputs:
  downcomer_area:
    title: {en: Downcomer area, ru: Площадь сечения переливов}
    symbol: {en: A_d, ru: S_п}
    unit: m2
    above: 0
    below: column_area / 2
    fallback: downcomer_fraction * column_area
    why:
      en: >-
        The inlet and outlet downcomers must both fit in the column. A bare area is in m2, a bare diameter in mm; for a
        share of the section give downcomer_fraction.
      ru: >-
        Приёмный и сливной карманы должны помещаться в колонне. Без единицы площадь читается в м², диаметр в мм; для
        доли есть величина «Доля перелива в сечении колонны» (downcomer_fraction).
    impossible:
      when: downcomer_area > 400
      en: No column holds a downcomer of {downcomer_area}. A bare number is in m2, not cm2 or mm2.
      ru: >-
        Ни в одной колонне не поместится перелив сечением {downcomer_area}. Число без единицы читается в м², а не в см²
        или мм².

  downcomer_fraction:
    title: {en: Downcomer share of the column section, ru: Доля перелива в сечении колонны}
    symbol: {en: φ_d, ru: φ_п}
    at_least: 0.01
    below: 0.5
    optional: true
    why: {en: "It is a fraction: write 0.12 or 12 %.", ru: "Это доля: пишите 0,12 или 12 %."}

  weir_height:
    title: {en: Weir height, ru: Высота сливного порога}
    symbol: h_w
    unit: mm
    at_least: 0
    at_most: 300
    why:
      en: A bare number is in mm; write any other unit after the number.
      ru: Число без единицы читается в мм; другую единицу пишите после числа.
    warning:
      when: 0 < weir_height < 10
      en: "A weir of {weir_height} is hardly a weir. A bare number is in mm: check the unit."
      ru: "Высота порога {weir_height} необычно мала. Число без единицы читается в мм: проверьте единицу."

formulas:
  segment_angle:
    title: {en: "Central angle of the downcomer, in radians", ru: "Центральный угол сегмента перелива, в радианах"}
    symbol: θ
    ref: {en: geometry, ru: геометрия}
    solve: (segment_angle - sin(segment_angle)) / (2 * pi) == downcomer_area / column_area
    between: [0, pi]

  chord_length:
    title: {en: Chord of the downcomer, ru: Хорда сегмента перелива}
    symbol: {en: l_c, ru: l_х}
    ref: {en: geometry, ru: геометрия}
    unit: m
    value: in_unit(diameter, 'm') * sin(segment_angle / 2)
    assumption:
      id: S1
      en: With no weir length given, the tray has one pass and its weir is the chord of a segmental downcomer.
      ru: Если периметр слива не задан, тарелка считается однопоточной, а порог равным хорде сегментного перелива.
