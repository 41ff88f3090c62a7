# yaml-language-server: $schema=../../schemas/case.schema.json
# Three sections with the loads and the tray of 01-stabilizer.yaml, each of which counts its trays in another way.
# The last is far taller than any column, so that the rounding of the count hides no slip in the efficiency.
method: rtm-26-02-51-80
workflow: rating
title: Totals of a column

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
  greatest_total_drop: 360 kPa
sections:
  - {name: Real trays, tray_count: 8}
  - {name: Given efficiency, stage_count: 10, tray_efficiency: 70 %}
  - {name: O'Connell, stage_count: 300, relative_volatility: 1.3, mean_viscosity: 0.25 cP}

expect:
  source: >-
    A separate calculation from that example's drop. The efficiency, 0.648, is Perry's 0.65 of example 14-12.
  tolerance: 0.01 %
  values: {tray_count: 486, total_drop_pa: 312730, trayed_height: 291}
  checks: {column_drop: pass}
  warnings: {oconnell_efficiency: present}
