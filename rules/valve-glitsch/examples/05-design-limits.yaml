# yaml-language-server: $schema=../../schemas/case.schema.json
# Given proportions, and a load that no one-pass tray carries, for which the nearest miss is shown. The loads are
# invented.
method: valve-glitsch
workflow: design
title: Sizing at the limits

inputs:
  tray_spacing: 600 mm
  weir_height: 50 mm
  vapor_density: 22.5 kg/m3
  liquid_density: 512 kg/m3
sections:
  - name: Given proportions
    vapor_flow: 2900 m3/h
    liquid_flow: 68 m3/h
    downcomer_fraction: 20 %
    valves_per_area: 110
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: pass
      values:
        diameter: 2000
        downcomer_fraction: 0.2
        valves_per_area: 110
        estimated_diameter: 1844.43
        flood_percent: 79.9383
        valve_count: 207
        tray_drop_pa: 797.952

  - name: Too much liquid
    vapor_flow: 2900 m3/h
    liquid_flow: 900 m3/h
    passes: 1
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: fail
      values:
        diameter: absent
        nearest.diameter: 5500
        nearest.downcomer_fraction: 0.25
        nearest.valves_per_area: 70
        nearest.estimated_diameter: 2020.47
        nearest.flood_percent: 59.4437
        nearest.valve_count: 831
        nearest.tray_drop_pa: 646.263
      checks: {diameter_found: fail, nearest.downcomer_backup: fail, nearest.leakage: fail}
