# A pack with one solve inside another, for tests and benchmarks. The flood point of a packed bed is the gas velocity at
# which the irrigated drop, itself a root, reaches a limit. The model follows Stichlmair, Bravo and Fair (1989); the limit
# of 1,200 Pa/m stands in for their condition of flooding, so this is not a method to design by.
format: 1
id: nested-solves
title: A packed bed

inputs:
  gas_velocity: {unit: m/s, above: 0}
  liquid_velocity: {unit: m/s, above: 0}

constants:
  gas_density: 5
  liquid_density: 1200
  gas_viscosity: 5e-5
  voidage: 0.68
  specific_area: 260
  flooding_drop: 1200

formulas:
  particle_diameter: 6 * (1 - voidage) / specific_area
  reynolds: gas_velocity * gas_density * particle_diameter / gas_viscosity
  friction: 32 / reynolds + 7 / sqrt(reynolds) + 1
  exponent: (-32 / reynolds - 7 / (2 * sqrt(reynolds))) / friction
  dry_drop: 0.75 * friction * (1 - voidage) / voidage^4.65 * gas_density * gas_velocity^2 / particle_diameter
  still_holdup: 0.555 * (liquid_velocity^2 * specific_area / (9.80665 * voidage^4.65))^(1 / 3)
  holdup: still_holdup * (1 + 20 * (min(wet_drop, flooding_drop) / (liquid_density * 9.80665))^2)
  wet_drop:
    solve: wet_drop == dry_drop * ((1 - voidage + holdup) / (1 - voidage))^((2 + exponent) / 3) * (voidage / (voidage - holdup))^4.65
    between: [0, 1e9]
  flood_velocity:
    solve: at_flood.wet_drop == flooding_drop
    between: [0.001, 10]

scenarios:
  at_flood: {with: {gas_velocity: flood_velocity}}

checks:
  flooding: gas_velocity <= 0.8 * flood_velocity
  pressure_drop: wet_drop <= 600
  wetting: liquid_velocity >= 0.001

window: {vapor: gas_velocity, liquid: liquid_velocity}

workflows:
  rating:
    steps:
      - {compute: [dry_drop, wet_drop, flood_velocity], check: [flooding, pressure_drop, wetting]}
