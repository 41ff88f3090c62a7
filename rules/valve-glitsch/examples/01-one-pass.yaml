# yaml-language-server: $schema=../../schemas/case.schema.json
# Metric inputs, with the geometry from chords. The loads are invented.
method: valve-glitsch
workflow: rating
title: One-pass valve tray

inputs:
  diameter: 1800 mm
  tray_spacing: 600 mm
  downcomer_fraction: 12 %
  weir_height: 50 mm
  valve_count: 240
  vapor_density: 22.5 kg/m3
  liquid_density: 512 kg/m3
sections:
  - name: Top
    vapor_flow: 2900 m3/h
    liquid_flow: 68 m3/h
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        vapor_load: 6.0991
        downcomer_design_velocity: 201.505
        downcomer_percent: 45.2035
        capacity_factor: 0.431038
        flood_percent: 79.7026
        valve_count: 240
        dry_drop: 3.27212
        weir_crest: 1.25057
        tray_drop: 5.31009
        tray_drop_pa: 677.446
        downcomer_level: 9.6356
        downcomer_level_limit: 11.811
        hole_factor: 1.95059
        leakage_factor: 0.716289
