# yaml-language-server: $schema=../../schemas/case.schema.json
# Three sections with the loads and the tray of 01-one-pass.yaml, each of which counts its trays in another way.
# The last is far taller than any column, so that the rounding of the count hides no slip in the efficiency.
method: valve-glitsch
workflow: rating
title: Totals of a column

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
  greatest_total_drop: 360 kPa
sections:
  - {name: Real trays, tray_count: 8}
  - {name: Given efficiency, stage_count: 10, tray_efficiency: 70 %}
  - {name: O'Connell, stage_count: 300, relative_volatility: 1.3, mean_viscosity: 0.25 cP}

expect:
  source: >-
    A separate calculation from that example's drop. The efficiency, 0.648, is Perry's 0.65 of example 14-12.
  tolerance: 0.01 %
  values: {tray_count: 486, total_drop_pa: 329239, trayed_height: 291}
  checks: {column_drop: pass}
  warnings: {oconnell_efficiency: present}
