# yaml-language-server: $schema=../../schemas/case.schema.json
# The search chooses the downcomer and the valves. The loads are invented.
method: valve-glitsch
workflow: design
title: Sizing a valve tray

inputs:
  tray_spacing: 600 mm
  weir_height: 50 mm
sections:
  - name: Top
    vapor_flow: 2900 m3/h
    liquid_flow: 68 m3/h
    vapor_density: 22.5 kg/m3
    liquid_density: 512 kg/m3
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: pass
      values:
        diameter: 1800
        downcomer_fraction: 0.12
        valves_per_area: 130
        estimated_diameter: 1638.82
        flood_percent: 79.7026
        valve_count: 251
        tray_drop_pa: 641.659

  - name: Bottom
    vapor_flow: 2150 m3/h
    liquid_flow: 90 m3/h
    vapor_density: 29 kg/m3
    liquid_density: 575 kg/m3
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: pass
      values:
        diameter: 1800
        downcomer_fraction: 0.12
        valves_per_area: 130
        estimated_diameter: 1471.1
        flood_percent: 70.4694
        valve_count: 251
        tray_drop_pa: 599.185
