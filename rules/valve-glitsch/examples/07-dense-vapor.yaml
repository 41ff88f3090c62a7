# yaml-language-server: $schema=../../schemas/case.schema.json
# From 4 lb/ft3 the capacity is the lesser of the chart and a limit. At wide spacings the chart governs only in narrow
# strips, hence the odd figures. The loads are invented.
method: valve-glitsch
workflow: rating
title: Dense vapor

inputs:
  diameter: 72 in
  downcomer_fraction: 12 %
  weir_height: 1.5 in
  downcomer_gap: 1.25 in
  valve_count: 260
sections:
  - name: Chart governs at 15 in and 5.5 lb/ft3
    tray_spacing: 15 in
    vapor_density: 5.5 lb/ft3
    liquid_density: 32 lb/ft3
    vapor_flow: 8.06 ft3/s
    liquid_flow: 60 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.2847269, flood_percent: 63.51768}

  - name: Chart governs at 13.5 in and 8.5 lb/ft3
    tray_spacing: 13.5 in
    vapor_density: 8.5 lb/ft3
    liquid_density: 32 lb/ft3
    vapor_flow: 5.24 ft3/s
    liquid_flow: 60 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.24430484, flood_percent: 64.112417}

  - name: Chart governs at 30 in and 4.5 lb/ft3
    tray_spacing: 30 in
    vapor_density: 4.5 lb/ft3
    liquid_density: 32 lb/ft3
    vapor_flow: 12.7 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.39724845, flood_percent: 66.459772}

  - name: Chart governs at 24.8 in and 6.07 lb/ft3
    tray_spacing: 24.8 in
    vapor_density: 6.07 lb/ft3
    liquid_density: 32 lb/ft3
    vapor_flow: 9.37 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.35151351, flood_percent: 67.111619}

  - name: Chart governs at 36.28 in and 5.016 lb/ft3
    tray_spacing: 36.28 in
    vapor_density: 5.016 lb/ft3
    liquid_density: 32 lb/ft3
    vapor_flow: 12.1 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.40511415, flood_percent: 66.082379}

  - name: Limit governs at 46 in and 4.75 lb/ft3
    tray_spacing: 46 in
    vapor_density: 4.75 lb/ft3
    liquid_density: 32 lb/ft3
    vapor_flow: 13.1 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.423, flood_percent: 66.065619}

  - name: Limit governs at 30 in and 6.5 lb/ft3
    tray_spacing: 30 in
    vapor_density: 6.5 lb/ft3
    liquid_density: 32 lb/ft3
    vapor_flow: 8.53 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.334, flood_percent: 67.469529}

  - name: Limit governs just below the greatest density
    tray_spacing: 24 in
    vapor_density: 9.96 lb/ft3
    liquid_density: 32 lb/ft3
    vapor_flow: 4.28 ft3/s
    liquid_flow: 150 gpm
    expect:
      source: A separate calculation by the same equations.
      values: {capacity_factor: 0.223, flood_percent: 71.223167}
