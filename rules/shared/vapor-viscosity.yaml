# yaml-language-server: $schema=../schemas/pack.schema.json
# The lower bound catches a value in Pa*s typed without its unit.
inputs:
  vapor_viscosity:
    title: {en: Vapor viscosity, ru: Динамическая вязкость пара}
    symbol: {en: μ_V, ru: μ_п}
    unit: mPa*s
    at_least: 0.002
    at_most: 0.2
    why:
      en: A bare number is in mPa*s (cP); write Pa*s after a value in SI units.
      ru: Число без единицы читается в мПа·с (сП); после значения в СИ пишите Па·с.
