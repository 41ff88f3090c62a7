format: 1
id: works-sieve
title: A works method for sieve trays
include: [loads, spacing, totals]
inputs:
  active_area: {title: Active area, unit: m2, above: 0}
  weir_length: {title: Weir length, unit: m, above: 0}
  required_turndown: {title: Required turndown, at_least: 1, default: 1}
  service: {title: Service, choices: [clean, fouling], default: "'clean'", recommended: fouling}
constants:
  greatest_f_factor: {title: Greatest F-factor, unit: Pa^0.5, value: 2.5, ref: clause 3}
  crest_coefficient: {title: Crest coefficient, value: 3.0, ref: clause 4}
tables:
  derating:
    ref: table 1
    match: {service: exact}
    columns: {factor: {title: Derating}}
    file: derating.csv
functions:
  head_drop:
    arguments: {head: mm}
    unit: Pa
    empirical: true
    value: 0.00981 * head * liquid_density
formulas:
  f_factor: {title: F-factor, unit: Pa^0.5, value: vapor_flow / active_area * sqrt(vapor_density)}
  weir_load: {title: Weir load, unit: m3/(m*h), value: liquid_flow / weir_length}
  weir_crest:
    title: Crest
    unit: mm
    empirical: true
    solve: weir_load == (weir_crest / crest_coefficient)^1.5
    between: [0, 300]
  mean_tray_drop: {title: Tray drop, unit: Pa, empirical: true, value: 60 * f_factor^2 + head_drop(weir_crest)}
checks:
  capacity: {title: Capacity, require: f_factor <= greatest_f_factor * derating.factor}
window:
  least_load: 1 / required_turndown
workflows:
  rating:
    steps:
      - compute: [vapor_flow, liquid_flow, tray_spacing, f_factor, weir_load, weir_crest, mean_tray_drop]
        check: [capacity]
