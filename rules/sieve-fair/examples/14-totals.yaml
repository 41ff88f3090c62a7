# yaml-language-server: $schema=../../schemas/case.schema.json
# Three sections with the loads and the tray of 01-sinnott.yaml, each of which counts its trays in another way.
# The last is far taller than any column, so that the rounding of the count hides no slip in the efficiency.
method: sieve-fair
workflow: rating
title: Totals of a column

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
  greatest_total_drop: 700 kPa
sections:
  - {name: Real trays, tray_count: 8}
  - {name: Given efficiency, stage_count: 10, tray_efficiency: 70 %}
  - {name: O'Connell, stage_count: 300, relative_volatility: 1.3, mean_viscosity: 0.25 cP}

expect:
  source: >-
    A separate calculation from that example's drop. The efficiency, 0.648, is Perry's 0.65 of example 14-12.
  tolerance: 0.01 %
  values: {tray_count: 486, total_drop_pa: 640018, trayed_height: 242.5}
  checks: {column_drop: pass}
  warnings: {oconnell_efficiency: present}
