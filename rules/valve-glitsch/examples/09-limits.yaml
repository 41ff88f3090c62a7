# yaml-language-server: $schema=../../schemas/case.schema.json
# The limits of flooding in vacuum, downcomer velocity, dry drop and weir length. The loads are invented.
method: valve-glitsch
workflow: rating
title: Limits of a valve tray

inputs:
  diameter: 72 in
  downcomer_fraction: 12 %
  weir_height: 1.5 in
  downcomer_gap: 1.25 in
  valve_count: 260
sections:
  - name: Vacuum
    tray_spacing: 24 in
    vapor_density: 0.02 lb/ft3
    liquid_density: 50 lb/ft3
    vapor_flow: 230 ft3/s
    liquid_flow: 60 gpm
    pressure_regime: vacuum
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {flood_percent: 65.405909, flood_limit: 77}

  - name: Densities set the downcomer velocity
    tray_spacing: 36 in
    vapor_density: 2.5 lb/ft3
    liquid_density: 30 lb/ft3
    vapor_flow: 22 ft3/s
    liquid_flow: 300 gpm
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {downcomer_design_velocity: 215.00581}

  - name: Dry drop just over a fifth of the spacing
    tray_spacing: 24 in
    vapor_density: 0.5 lb/ft3
    liquid_density: 45 lb/ft3
    vapor_flow: 51.49 ft3/s
    liquid_flow: 150 gpm
    valve_count: 180
    expect:
      source: A separate calculation by the same equations.
      values: {dry_drop: 4.8183243}
      checks: {dry_drop_range: fail}

  - name: Five passes with swept-back weirs of nearly five diameters
    tray_spacing: 24 in
    vapor_density: 2.5 lb/ft3
    liquid_density: 30 lb/ft3
    vapor_flow: 150 ft3/s
    liquid_flow: 4000 gpm
    diameter: 240 in
    valve_count: 2800
    weir_length: 1195 in
    flow_path_length: 36 in
    expect:
      source: A separate calculation by the same equations.
      verdict: pass
      values: {flood_percent: 56.389015, liquid_depth: 2.3950653}
