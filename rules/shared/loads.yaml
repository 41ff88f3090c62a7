# yaml-language-server: $schema=../schemas/pack.schema.json
# The loads on a tray, under the names that every method uses. A pack takes them with "include: [loads]".
inputs:
  vapor_flow:
    title: {en: Vapor flow, ru: Расход пара}
    symbol: V
    unit: m3/s
    above: 0
    fallback: vapor_mass_flow / (3600 * vapor_density)
    aliases: [Vapour flow, Vapor volume flow, Объемный расход пара, Объемный расход пара при рабочих условиях,
              Объемный расход пара при рабочих условиях (максимальный), Расход газа]

  vapor_mass_flow:
    title: {en: Vapor mass flow, ru: Массовый расход пара}
    symbol: {en: G_V, ru: G_п}
    unit: kg/h
    above: 0
    optional: true
    aliases: [Vapour mass flow, Массовый расход газа]

  liquid_flow:
    title: {en: Liquid flow, ru: Расход жидкости}
    symbol: Q
    unit: m3/h
    above: 0
    fallback: liquid_mass_flow / liquid_density
    aliases: [Liquid volume flow, Объемный расход жидкости, Объемный расход жидкости при рабочих условиях,
              Объемный расход жидкости при рабочих условиях (максимальный)]

  liquid_mass_flow:
    title: {en: Liquid mass flow, ru: Массовый расход жидкости}
    symbol: {en: G_L, ru: G_ж}
    unit: kg/h
    above: 0
    optional: true

  vapor_density:
    title: {en: Vapor density, ru: Плотность пара}
    symbol: {en: ρ_V, ru: ρ_п}
    unit: kg/m3
    above: 0
    below: liquid_density
    why:
      en: Both densities are positive and the liquid is the denser. Check their units, and that they are not swapped.
      ru: Обе плотности положительны, и жидкость плотнее пара. Проверьте единицы и не перепутаны ли значения.
    aliases: [Vapour density, Плотность пара при рабочих условиях, Плотность газа]
    impossible:
      when: vapor_density < 0.0001
      en: No tray works in a vapor as thin as {vapor_density}. A bare number is in kg/m3, not g/cm3.
      ru: При плотности пара {vapor_density} тарелка не работает. Число без единицы читается в кг/м³, а не в г/см³.
    warning:
      when: vapor_density < 0.03
      en: A vapor density of {vapor_density} means a deep vacuum. A bare number is in kg/m3, not g/cm3.
      ru: Плотность пара {vapor_density} означает глубокий вакуум. Число без единицы читается в кг/м³, а не в г/см³.

  liquid_density:
    title: {en: Liquid density, ru: Плотность жидкости}
    symbol: {en: ρ_L, ru: ρ_ж}
    unit: kg/m3
    above: 0
    aliases: [Плотность жидкости при рабочих условиях]
    impossible:
      when: not 65 <= liquid_density <= 20000
      en: No liquid in a column has a density of {liquid_density}. A bare number is in kg/m3, not g/cm3 or lb/ft3.
      ru: Жидкости с плотностью {liquid_density} в колонне не бывает. Число без единицы читается в кг/м³, а не в г/см³.
    warning:
      when: not 250 <= liquid_density <= 2500
      en: A liquid density of {liquid_density} is unusual. A bare number is in kg/m3.
      ru: Плотность жидкости {liquid_density} необычна. Число без единицы читается в кг/м³.

constants:
  gravity:
    title: {en: Acceleration of gravity, ru: Ускорение свободного падения}
    symbol: g
    unit: m/s2
    value: 9.81
    above: 0
    ref: {en: physical constant, ru: физическая постоянная}

formulas:
  density_difference:
    title: {en: Density difference, ru: Разность плотностей}
    symbol: Δρ
    unit: kg/m3
    value: liquid_density - vapor_density

# With these named, any pack whose checks depend on both gets an operating window.
window: {vapor: vapor_flow, liquid: liquid_flow}
