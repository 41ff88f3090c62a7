# yaml-language-server: $schema=../../schemas/case.schema.json
# Each point lies between two curves and two densities of the chart, so it depends on four readings. The loads are
# invented.
method: valve-glitsch
workflow: rating
title: Across the capacity chart

inputs:
  diameter: 72 in
  downcomer_fraction: 12 %
  weir_height: 1.5 in
  downcomer_gap: 1.25 in
  valve_count: 260
sections:
  - name: Just above the least spacing
    tray_spacing: 12.05 in
    vapor_density: 0.3 lb/ft3
    liquid_density: 45 lb/ft3
    vapor_flow: 47.2 ft3/s
    liquid_flow: 60 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.29966341, flood_percent: 63.377669}

  - name: 15 in and 0.8 lb/ft3
    tray_spacing: 15 in
    vapor_density: 0.8 lb/ft3
    liquid_density: 45 lb/ft3
    vapor_flow: 32.9 ft3/s
    liquid_flow: 60 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.3435289, flood_percent: 62.863064}

  - name: 15 in and 1.75 lb/ft3
    tray_spacing: 15 in
    vapor_density: 1.75 lb/ft3
    liquid_density: 38 lb/ft3
    vapor_flow: 19.6 ft3/s
    liquid_flow: 60 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.33378498, flood_percent: 63.029027}

  - name: 15 in and 3.5 lb/ft3
    tray_spacing: 15 in
    vapor_density: 3.5 lb/ft3
    liquid_density: 32 lb/ft3
    vapor_flow: 11.4 ft3/s
    liquid_flow: 60 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.3097662, flood_percent: 63.236951}

  - name: 21 in and 0.8 lb/ft3
    tray_spacing: 21 in
    vapor_density: 0.8 lb/ft3
    liquid_density: 45 lb/ft3
    vapor_flow: 40 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.41709207, flood_percent: 66.020044}

  - name: 42 in and 0.3 lb/ft3
    tray_spacing: 42 in
    vapor_density: 0.3 lb/ft3
    liquid_density: 45 lb/ft3
    vapor_flow: 80.7 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.51266015, flood_percent: 64.876487}

  - name: 42 in and 0.8 lb/ft3
    tray_spacing: 42 in
    vapor_density: 0.8 lb/ft3
    liquid_density: 45 lb/ft3
    vapor_flow: 48.4 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.50440256, flood_percent: 65.018475}

  - name: 42 in and 1.75 lb/ft3
    tray_spacing: 42 in
    vapor_density: 1.75 lb/ft3
    liquid_density: 38 lb/ft3
    vapor_flow: 28.8 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.49044539, flood_percent: 65.126639}

  - name: Just short of dense vapor
    tray_spacing: 42 in
    vapor_density: 3.98 lb/ft3
    liquid_density: 32 lb/ft3
    vapor_flow: 15.2 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.4449356, flood_percent: 65.520549}
