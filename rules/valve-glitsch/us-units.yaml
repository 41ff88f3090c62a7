# yaml-language-server: $schema=../schemas/pack.schema.json
# The inputs that recur or key a table, in the bulletin's units and under its letters.
formulas:
  CFS:
    title: {en: Vapor flow in US units, ru: Расход пара в единицах США}
    symbol: CFS
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: ft3/s
    value: in_unit(vapor_flow, 'ft3/s')

  GPM:
    title: {en: Liquid flow in US units, ru: Расход жидкости в единицах США}
    symbol: GPM
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: gpm
    value: in_unit(liquid_flow, 'gpm')

  DV:
    title: {en: Vapor density in US units, ru: Плотность пара в единицах США}
    symbol: DV
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: lb/ft3
    value: in_unit(vapor_density, 'lb/ft3')

  DL:
    title: {en: Liquid density in US units, ru: Плотность жидкости в единицах США}
    symbol: DL
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: lb/ft3
    value: in_unit(liquid_density, 'lb/ft3')

  TS:
    title: {en: Tray spacing in US units, ru: Расстояние между тарелками в единицах США}
    symbol: TS
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: in_unit(tray_spacing, 'in')

  AA:
    title: {en: Active area in US units, ru: Рабочая площадь в единицах США}
    symbol: AA
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: ft2
    value: in_unit(active_area, 'ft2')

  AD:
    title: {en: Downcomer area in US units, ru: Площадь сечения переливов в единицах США}
    symbol: AD
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: ft2
    value: in_unit(downcomer_area, 'ft2')

  Hw:
    title: {en: Weir height in US units, ru: Высота порога в единицах США}
    symbol: Hw
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: in_unit(weir_height, 'in')

  deck_inches:
    title: {en: Deck thickness in US units, ru: Толщина полотна в единицах США}
    symbol: t_d,in
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: in_unit(deck_thickness, 'in')
