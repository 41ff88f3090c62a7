# yaml-language-server: $schema=../../schemas/case.schema.json
# The same tray, with no efficiency: the totals are per theoretical stage.
method: valve-glitsch
workflow: rating
title: Totals of theoretical stages

inputs:
  diameter: 1800 mm
  tray_spacing: 600 mm
  downcomer_fraction: 12 %
  weir_height: 50 mm
  valve_count: 240
  vapor_density: 22.5 kg/m3
  liquid_density: 512 kg/m3
  vapor_flow: 2900 m3/h
  liquid_flow: 68 m3/h
sections:
  - {name: Upper, stage_count: 12}
  - {name: Lower, stage_count: 8}

expect:
  source: A separate calculation from the drop of 01-one-pass.yaml.
  tolerance: 0.01 %
  values: {stage_count: 20, tray_count: absent, theoretical_drop_pa: 13548.9, theoretical_height: 11.4}
