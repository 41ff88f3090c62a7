# yaml-language-server: $schema=../schemas/pack.schema.json
# The derating for foam, for methods that have no table of services of their own.
inputs:
  system_factor:
    title: {en: System factor, ru: Коэффициент системы}
    symbol: {en: K_c, ru: К_с}
    above: 0
    at_most: 1
    default: 1
    why:
      en: "It is a fraction: 1 for a system that does not foam, less for one that does."
      ru: "Это доля: 1 для непенящейся системы и меньше для пенящейся."
