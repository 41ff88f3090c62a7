# yaml-language-server: $schema=../schemas/pack.schema.json
# What decides pressure_regime when the case does not give it.
since: 0.3.0

inputs:
  pressure:
    title: {en: Pressure, ru: Давление}
    symbol: P
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: kPa
    above: 0
    at_most: 100000
    optional: true
    why:
      en: It is the absolute pressure on the tray. A bare number is in kPa.
      ru: Это абсолютное давление на тарелке. Число без единицы читается в кПа.

constants:
  vacuum_pressure:
    title: {en: Pressure below which the service is vacuum, ru: "Давление, ниже которого режим считается вакуумным"}
    symbol: P_v
    ref: {en: this pack's choice, ru: принято в пакете}
    unit: kPa
    value: 95

  vacuum_vapor_density:
    title: {en: Vapor density below which vacuum is assumed, ru: "Плотность пара, ниже которой предполагается вакуум"}
    symbol: ρ_v
    ref: {en: this pack's choice, ru: принято в пакете}
    unit: kg/m3
    value: 0.5
