# yaml-language-server: $schema=../../schemas/case.schema.json
# Three sections with the loads and the tray of 01-air-water.yaml, each of which counts its trays in another way.
# The last is far taller than any column, so that the rounding of the count hides no slip in the efficiency.
method: dual-flow
workflow: rating
title: Totals of a column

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
  greatest_total_drop: 250 kPa
sections:
  - {name: Real trays, tray_count: 8}
  - {name: Given efficiency, stage_count: 10, tray_efficiency: 70 %}
  - {name: O'Connell, stage_count: 300, relative_volatility: 1.3, mean_viscosity: 0.25 cP}

expect:
  source: >-
    A separate calculation from that example's drop. The efficiency, 0.648, is Perry's 0.65 of example 14-12.
  tolerance: 0.01 %
  values: {tray_count: 486, total_drop_pa: 229311, trayed_height: 194}
  checks: {column_drop: pass}
  warnings: {oconnell_efficiency: present}
