# yaml-language-server: $schema=../../schemas/case.schema.json
# The same tray, with no efficiency: the totals are per theoretical stage.
method: sieve-fair
workflow: rating
title: Totals of theoretical stages

inputs:
  drop_method: sinnott
  vapor_mass_flow: 0.8115 kg/s
  liquid_mass_flow: 4.058 kg/s
  vapor_density: 0.72 kg/m3
  liquid_density: 954 kg/m3
  surface_tension: 57 mN/m
  tray_spacing: 500 mm
  hole_diameter: 5 mm
  weir_height: 50 mm
  downcomer_fraction: 12 %
  hole_fraction: 10 %
  diameter: 790 mm
  downcomer_gap: 40 mm
  weir_length: 0.6 m
  orifice_coefficient: 0.84
sections:
  - {name: Upper, stage_count: 12}
  - {name: Lower, stage_count: 8}

expect:
  source: A separate calculation from the drop of 01-sinnott.yaml.
  tolerance: 0.01 %
  values: {stage_count: 20, tray_count: absent, theoretical_drop_pa: 26338.2, theoretical_height: 9.5}
