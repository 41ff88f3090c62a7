# yaml-language-server: $schema=../../schemas/case.schema.json
# A small downcomer at a light liquid load, where the second flood equation governs. The loads are invented.
method: valve-glitsch
workflow: rating
title: Second flood equation

inputs:
  diameter: 1800 mm
  tray_spacing: 600 mm
  weir_height: 50 mm
  downcomer_fraction: 5 %
  valves_per_area: 130
  vapor_flow: 5.8 m3/s
  vapor_density: 1.2 kg/m3
  liquid_flow: 15 m3/h
  liquid_density: 750 kg/m3
sections:
  - name: The larger governs
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.1 %
      verdict: fail
      values: {active_flood_percent: 81.5, tower_flood_percent: 90.82, flood_percent: 90.82}
      checks: {flooding: fail}
  - name: A weir so short that its load is just below the limit of the second equation
    weir_length: 0.084 m
    expect: {source: A separate calculation by the same equations., tolerance: 0.1 %, values: {flood_percent: 90.82}}
  - name: Just above that limit
    weir_length: 0.0836 m
    expect: {source: A separate calculation by the same equations., tolerance: 0.1 %, values: {flood_percent: 81.5}}
