# yaml-language-server: $schema=../../schemas/case.schema.json
# Within the tested ranges. The paper has no worked example. The loads are invented.
method: fixed-valve
workflow: rating
title: Dry drop of a fixed-valve tray

inputs:
  vapor_density: 1.2 kg/m3
  vapor_viscosity: 1.8e-5 Pa*s
  liquid_density: 998 kg/m3
  diameter: 1000 mm
  free_area_fraction: 0.1
  weir_length: 0.75 m
  weir_height: 40 mm
sections:
  - name: Design load
    vapor_flow: 1.178097 m3/s
    liquid_flow: 4 m3/h
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        dry_resistance: 2
        reynolds: 8000.0
        dry_drop_pa: 270.0
        f_factor: 1.64317
        weir_load: 0.00148148
