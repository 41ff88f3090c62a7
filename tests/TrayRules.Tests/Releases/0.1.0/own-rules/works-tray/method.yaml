format: 1
id: works-tray
title: A works method
include: [loads, column, surface-tension, system, spacing, chords, active-area, downcomer-gap, holes, hole-diameter, plate, vapor-viscosity]
inputs:
  pressure: {title: Pressure, unit: kPa}
  inlet_pressure: {title: Inlet pressure, unit: kPa}
  liquid_viscosity: {title: Liquid viscosity, unit: cps}
  map: {title: Map factor, default: 1}
  stage: {title: Stage factor, default: 1}
constants:
  most_passes: 1
  greatest_f_factor: {unit: Pa^0.5, value: 2.5}
tables:
  derating:
    match: {tray_spacing: floor}
    columns: {factor: {title: Derating}}
    file: derating.csv
formulas:
  f_factor:
    unit: Pa^0.5
    value: vapor_flow / active_area * sqrt(vapor_density)
  hole_velocity:
    unit: m/s
    value: vapor_flow / hole_area
checks:
  capacity:
    require: f_factor <= greatest_f_factor * derating.factor * system_factor * map * stage
workflows:
  rating:
    steps:
      - compute: [vapor_flow, liquid_flow, pressure, inlet_pressure, liquid_viscosity, tray_spacing, net_area, weir_length, downcomer_gap, f_factor, hole_velocity]
        check: [capacity]
