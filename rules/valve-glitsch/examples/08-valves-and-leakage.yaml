# yaml-language-server: $schema=../../schemas/case.schema.json
# Decks and depths of liquid between the rows of their tables. The loads are invented.
method: valve-glitsch
workflow: rating
title: Valve types, decks and leakage

inputs:
  diameter: 72 in
  downcomer_fraction: 12 %
  tray_spacing: 24 in
  valve_count: 220
  vapor_density: 0.5 lb/ft3
  liquid_density: 45 lb/ft3
sections:
  - name: Open V-1 on a thin deck
    valve_type: V-1
    deck_thickness: 0.089 in
    weir_height: 0.75 in
    downcomer_gap: 0.75 in
    vapor_flow: 55 ft3/s
    liquid_flow: 75 gpm
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values:
        hole_velocity: 19.625
        dry_drop: 4.5574974
        downcomer_drop: 0.22097359
        liquid_depth: 1.2417264
        leakage_factor: 0.39834528

  - name: Open V-1 on a thick deck
    valve_type: V-1
    deck_thickness: 0.22 in
    weir_height: 1 in
    downcomer_gap: 0.75 in
    vapor_flow: 55 ft3/s
    liquid_flow: 140 gpm
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values:
        hole_velocity: 19.625
        dry_drop: 2.7326644
        downcomer_drop: 0.76997021
        liquid_depth: 1.7454778
        leakage_factor: 0.48927644

  - name: Partly open V-4
    valve_type: V-4
    weir_height: 1 in
    downcomer_gap: 0.75 in
    vapor_flow: 30 ft3/s
    liquid_flow: 140 gpm
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values:
        hole_velocity: 10.704545
        dry_drop: 1.0273192
        downcomer_drop: 0.76997021
        liquid_depth: 1.7454778
        leakage_factor: 0.88855289

  - name: Open V-4 at a middling depth
    valve_type: V-4
    weir_height: 2 in
    downcomer_gap: 1.25 in
    vapor_flow: 50 ft3/s
    liquid_flow: 140 gpm
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values:
        hole_velocity: 17.840909
        dry_drop: 2.4049185
        downcomer_drop: 0.27718928
        liquid_depth: 2.7454778
        leakage_factor: 1.1738242

  - name: Open V-4 under deep liquid
    valve_type: V-4
    weir_height: 3 in
    downcomer_gap: 1.25 in
    vapor_flow: 50 ft3/s
    liquid_flow: 140 gpm
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values:
        hole_velocity: 17.840909
        dry_drop: 2.4049185
        downcomer_drop: 0.27718928
        liquid_depth: 3.7454778
        leakage_factor: 1.4189147
