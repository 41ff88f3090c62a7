# A small method to grow into your own. Its limits are placeholders, not a standard's data.
# After each edit: "trayrules check" finds faults, and "trayrules test" runs the examples.
format: 1
id: new-method
title: {en: My method, ru: Моя методика}
include: [loads, column]      # vapor_flow, liquid_flow, the densities, diameter and column_area

inputs:
  weir_length:
    title: {en: Weir length, ru: Периметр слива}
    symbol: B
    unit: m                   # the unit that the formulas use; a case may type any other
    above: 0

constants:
  greatest_f_factor:
    title: {en: Greatest F-factor, ru: Наибольший F-фактор}
    symbol: F_max
    unit: Pa^0.5
    ref: {en: placeholder, ru: условное значение}
    value: 2.5
  greatest_weir_load:
    title: {en: Greatest weir load, ru: Наибольшая напряжённость слива}
    symbol: L_max
    unit: m3/(m*h)
    ref: {en: placeholder, ru: условное значение}
    value: 90

formulas:
  f_factor:
    title: {en: F-factor, ru: F-фактор}
    symbol: F
    unit: Pa^0.5
    value: vapor_flow / column_area * sqrt(vapor_density)
  weir_load:
    title: {en: Weir load, ru: Напряжённость слива}
    symbol: L_v
    unit: m3/(m*h)
    value: liquid_flow / weir_length

checks:
  vapor_capacity:
    title: {en: Vapor capacity, ru: Нагрузка по пару}
    require: f_factor <= greatest_f_factor
    advice: {en: Take a larger diameter., ru: Увеличьте диаметр.}
  liquid_capacity:
    title: {en: Liquid capacity, ru: Нагрузка по жидкости}
    require: weir_load <= greatest_weir_load
    advice: {en: Lengthen the weir., ru: Увеличьте периметр слива.}

workflows:
  rating:
    title: {en: Rating, ru: Поверочный расчёт}
    steps:
      - title: {en: Loads, ru: Нагрузки}
        compute: [f_factor, weir_load]
        check: [vapor_capacity, liquid_capacity]
