# yaml-language-server: $schema=../schemas/pack.schema.json
# The column's diameter and cross-section.
inputs:
  diameter:
    title: {en: Diameter, ru: Диаметр}
    symbol: D
    unit: mm
    above: 0
    valid:
      at_least: 100
      why: {en: A bare number is in mm; write m after metres., ru: Число без единицы читается в мм; после метров пишите «м».}
    optional: true
    aliases: [Column diameter, Диаметр тарелки, Диаметр колонны]
    impossible:
      when: not 20 <= diameter <= 30000
      en: No column has a diameter of {diameter}. A bare number is in mm; write m after metres.
      ru: Колонны диаметром {diameter} не бывает. Число без единицы читается в мм; после метров пишите «м».

formulas:
  column_area:
    title: {en: Column cross-section, ru: Сечение колонны}
    symbol: {en: S_c, ru: S_к}
    ref: {en: geometry, ru: геометрия}
    unit: m2
    value: pi * in_unit(diameter, 'm')^2 / 4
