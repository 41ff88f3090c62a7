# yaml-language-server: $schema=../schemas/pack.schema.json
# The thickness of a perforated plate.
inputs:
  plate_thickness:
    title: {en: Plate thickness, ru: Толщина полотна тарелки}
    symbol: δ
    unit: mm
    at_least: 0.4
    at_most: 30
    why:
      en: A bare number is in mm; write any other unit after the number.
      ru: Число без единицы читается в мм; другую единицу пишите после числа.
