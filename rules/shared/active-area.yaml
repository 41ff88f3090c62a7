# yaml-language-server: $schema=../schemas/pack.schema.json
# What the downcomers leave of the column section. Needs chords.yaml.
inputs:
  active_area:
    title: {en: Active area, ru: Рабочая площадь тарелки}
    symbol: {en: A_a, ru: S_р}
    unit: m2
    above: 0
    at_most: net_area
    default: column_area - 2 * downcomer_area
    why:
      en: It must fit in the column beside the downcomer. A bare number is in m2.
      ru: Она должна помещаться в колонне вместе с переливом. Число без единицы читается в м².
    impossible:
      when: active_area > 400
      en: No column holds an active area of {active_area}. A bare number is in m2, not cm2 or mm2.
      ru: >-
        Ни в одной колонне не поместится рабочая площадь {active_area}. Число без единицы читается в м², а не в см² или
        мм².

formulas:
  net_area:
    title: {en: Net area, ru: Сечение колонны за вычетом перелива}
    symbol: {en: A_n, ru: S_н}
    ref: {en: geometry, ru: геометрия}
    unit: m2
    value: column_area - downcomer_area
