# yaml-language-server: $schema=../schemas/pack.schema.json
# The lower bound catches metres or inches typed without their unit.
inputs:
  tray_spacing:
    title: {en: Tray spacing, ru: Расстояние между тарелками}
    symbol: H
    unit: mm
    at_least: 100
    at_most: 3000
    why:
      en: A bare number is in mm; write any other unit after the number.
      ru: Число без единицы читается в мм; другую единицу пишите после числа.
