# yaml-language-server: $schema=../schemas/pack.schema.json
# The open area of a tray with downcomers. Needs active-area.yaml.
inputs:
  hole_area:
    title: {en: Hole area, ru: Площадь отверстий}
    symbol: {en: A_h, ru: S_о}
    unit: m2
    above: 0
    below: active_area
    warning:
      when: given(diameter) and hole_area > column_area / 2
      en: The holes, {hole_area}, take over half of the column section of {column_area}. Check the units.
      ru: Площадь отверстий {hole_area} больше половины сечения колонны {column_area}. Проверьте единицы.
    fallback: hole_fraction * active_area
    why:
      en: >-
        The holes must fit in the active area. A bare number is in m2; for a share of the active area give
        hole_fraction.
      ru: >-
        Отверстия должны помещаться на рабочей площади. Число без единицы читается в м²; долю рабочей площади задаёт
        hole_fraction.
    impossible:
      when: hole_area > 400
      en: No column holds holes of {hole_area}. A bare number is in m2, not cm2 or mm2.
      ru: >-
        Ни в одной колонне не поместится площадь отверстий {hole_area}. Число без единицы читается в м², а не в см² или
        мм².

  hole_fraction:
    title: {en: Hole share of the active area, ru: Доля отверстий в рабочей площади}
    symbol: {en: φ_h, ru: φ_о}
    at_least: 0.01
    at_most: 0.5
    optional: true
    why: {en: "It is a fraction: write 0.1 or 10 %.", ru: "Это доля: пишите 0,1 или 10 %."}
