# yaml-language-server: $schema=../schemas/pack.schema.json
# A segmental downcomer and its weir. What the case leaves out follows from the diameter, for one pass. Needs
# column.yaml. The pack defines most_passes, which bounds the weir length.
include: [downcomer-segment]

inputs:
  weir_length:
    title: {en: Weir length, ru: Периметр слива}
    symbol: {en: l_w, ru: B}
    unit: m
    above: 0
    at_most: most_passes * in_unit(diameter, 'm')
    warning:
      - when: weir_length > 40
        en: A weir of {weir_length} is implausibly long. A bare number is in m.
        ru: Периметр слива {weir_length} неправдоподобно велик. Число без единицы читается в м.
      - when: given(weir_length) and given(diameter) and in_unit(diameter, 'm') < weir_length <= 40
        en: A weir of {weir_length} is longer than the diameter, so it needs several passes. A bare number is in m.
        ru: Периметр слива {weir_length} больше диаметра, что возможно лишь при нескольких потоках. Без единицы он читается в м.
    default: chord_length
    why:
      en: The weir of one pass is no longer than the diameter. A bare weir length is in m, a bare diameter in mm.
      ru: Порог одного потока не длиннее диаметра. Без единицы периметр слива читается в м, диаметр в мм.
    impossible:
      when: weir_length > 150
      en: No tray has a weir of {weir_length}. A bare number is in m, not mm.
      ru: Периметра слива {weir_length} не бывает. Число без единицы читается в м, а не в мм.
