# yaml-language-server: $schema=../schemas/pack.schema.json
# The two flood equations: on the active area with the liquid's share, and on the tower's cross-section.
since: 0.3.0

constants:
  tower_area_fraction:
    title: {en: Fraction of the cross-section in the second flood equation, ru: Доля сечения во втором уравнении захлёбывания}
    symbol: c_T
    ref: {en: "Bulletin 4900, at second hand", ru: "Бюллетень 4900, по вторичным источникам"}
    value: 0.78

  tower_flood_weir_load:
    title:
      en: Weir load below which the second flood equation applies
      ru: Нагрузка на слив, ниже которой действует второе уравнение захлёбывания
    symbol: q_T
    ref: {en: this pack's choice, ru: принято в пакете}
    unit: gpm/in
    value: 20     # above any load at which it governs; 0.5 follows PRO/II, and 0 turns the equation off

formulas:
  tower_area:
    title: {en: Tower area, ru: Площадь сечения колонны}
    symbol: AT
    ref: {en: geometry, ru: геометрия}
    unit: ft2
    cases:
      - when: given(diameter)
        value: in_unit(column_area, 'ft2')
      - otherwise: AA + 2 * AD

  active_flood_percent:
    title: {en: Per cent of flood on the active area, ru: Степень захлёбывания по рабочей площади}
    symbol: f_1
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: "%"
    empirical: true
    value: 100 * (vapor_load + GPM * in_unit(flow_path_length, 'in') / liquid_path_divisor) / (AA * capacity_factor)

  tower_flood_percent:
    title: {en: Per cent of flood on the tower area, ru: Степень захлёбывания по сечению колонны}
    symbol: f_2
    ref: {en: "Bulletin 4900, at second hand", ru: "Бюллетень 4900, по вторичным источникам"}
    unit: "%"
    value: 100 * vapor_load / (tower_area_fraction * tower_area * capacity_factor)
