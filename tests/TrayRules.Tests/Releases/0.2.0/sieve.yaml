format: 1
method: sieve-fair
title: A sieve tray that leaves drop_method to its default
inputs:
  vapor_mass_flow: 0.8115 kg/s
  liquid_mass_flow: 4.058 kg/s
  vapor_density: 0.72
  liquid_density: 954
  surface_tension: 57
  tray_spacing: 500
  diameter: 790
  plate_thickness: 5
  hole_diameter: 5
  weir_height: 50
  downcomer_fraction: 12 %
  hole_fraction: 10 %
