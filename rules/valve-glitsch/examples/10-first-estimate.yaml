# yaml-language-server: $schema=../../schemas/case.schema.json
# The proportions of the tray are given, so only the diameter is sought. The loads are invented.
method: valve-glitsch
workflow: design
title: First estimate of the diameter

inputs:
  downcomer_fraction: 12 %
  valves_per_area: 130
  weir_height: 2 in
  downcomer_gap: 1.5 in
sections:
  - name: Top
    tray_spacing: 24 in
    vapor_density: 0.5 lb/ft3
    liquid_density: 45 lb/ft3
    vapor_flow: 50 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {allowed_velocity: 0.7918825, estimated_diameter: 1508.8016, diameter: 1600}
