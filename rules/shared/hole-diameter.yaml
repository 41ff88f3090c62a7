# yaml-language-server: $schema=../schemas/pack.schema.json
# The size of round holes.
inputs:
  hole_diameter:
    title: {en: Hole diameter, ru: Диаметр отверстий}
    symbol: {en: d_h, ru: d_о}
    unit: mm
    at_least: 0.8
    at_most: 100
    why:
      en: A bare number is in mm; write any other unit after the number.
      ru: Число без единицы читается в мм; другую единицу пишите после числа.
