# yaml-language-server: $schema=../../schemas/case.schema.json
# The flood limit on each side of the pressure and the vapor density that decide the regime. The loads are invented.
method: valve-glitsch
workflow: rating
title: Pressure regime

inputs:
  diameter: 1800 mm
  tray_spacing: 600 mm
  weir_height: 50 mm
  downcomer_fraction: 12 %
  valve_count: 300
  vapor_flow: 6 m3/s
  liquid_flow: 20 m3/h
  liquid_density: 800 kg/m3
sections:
  - {name: Light vapor, vapor_density: 0.498, expect: {source: The bulletin's limits, values: {flood_limit: 77}}}
  - {name: Denser vapor, vapor_density: 0.5, expect: {source: The bulletin's limits, values: {flood_limit: 82}}}
  - name: Dense vapor in vacuum
    vapor_density: 1
    pressure: 94.5 kPa
    expect: {source: The bulletin's limits, values: {flood_limit: 77}}
  - name: Light vapor at atmospheric pressure
    vapor_density: 0.4
    pressure: 95 kPa
    expect: {source: The bulletin's limits, values: {flood_limit: 82}}
