method: works-tray
inputs:
  vapor_flow: 86.4 ML/d
  liquid_mass_flow: 40 klb/h
  vapor_density: 2.5
  liquid_density: 800
  liquid_viscosity: 0.3 centipoise
  pressure: 150 kPag
  inlet_pressure: 2 bar(g)
  diameter: 1.2 m
  tray_spacing: 18 inch_works
  downcomer_fraction: 12 %
  weir_height: 50
  hole_fraction: 0.1
expect:
  source: Worked by substitution
  values: {vapor_flow: 1, pressure: 250, inlet_pressure: 300, tray_spacing: 450}
