# yaml-language-server: $schema=../../schemas/case.schema.json
# The same tray, with no efficiency: the totals are per theoretical stage.
method: dual-flow
workflow: rating
title: Totals of theoretical stages

inputs:
  vapor_density: 1.2 kg/m3
  liquid_density: 998 kg/m3
  vapor_viscosity: 1.8e-5 Pa*s
  liquid_viscosity: 1e-3 Pa*s
  surface_tension: 0.0727 N/m
  free_area_fraction: 0.15
  plate_thickness: 3 mm
  tray_spacing: 400 mm
  diameter: 1000 mm
  hole_diameter: 5 mm
  vapor_mass_flow: 1.4 kg/s
  liquid_mass_flow: 2.8 kg/s
sections:
  - {name: Upper, stage_count: 12}
  - {name: Lower, stage_count: 8}

expect:
  source: A separate calculation from the drop of 01-air-water.yaml.
  tolerance: 0.01 %
  values: {stage_count: 20, tray_count: absent, theoretical_drop_pa: 9436.66, theoretical_height: 7.6}
