# yaml-language-server: $schema=../../schemas/case.schema.json
# The same tray, with no efficiency: the totals are per theoretical stage.
method: rtm-26-02-51-80
workflow: rating
title: Totals of theoretical stages

inputs:
  system: stabilization
  required_turndown: 2
  tray_type: TSK-100
  tray_spacing: 600 mm
  diameter: 1800 mm
  passes: 1
  working_area: 1.83 m2
  downcomer_area: 0.356 m2
  weir_length: 1.43 m
  downcomer_gap: 60 mm
  slot_area: 0.275 m2
  valve_area: 0.275 m2
  temperature: 62 °C
  pressure: 11 kgf/cm2
  vapor_flow: 2900 m3/h
  liquid_flow: 68 m3/h
  vapor_density: 22.5 kg/m3
  liquid_density: 512 kg/m3
sections:
  - {name: Upper, stage_count: 12}
  - {name: Lower, stage_count: 8}

expect:
  source: A separate calculation from the drop of 01-stabilizer.yaml.
  tolerance: 0.01 %
  values: {stage_count: 20, tray_count: absent, theoretical_drop_pa: 12869.5, theoretical_height: 11.4}
