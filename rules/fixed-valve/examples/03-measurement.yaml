# yaml-language-server: $schema=../../schemas/case.schema.json
# One section for each reading. The readings are invented, not the paper's.
method: fixed-valve
workflow: measurement
title: Dry test of a fixed-valve tray

inputs:
  vapor_density: 1.2 kg/m3
  vapor_viscosity: 1.8e-5 Pa*s
  free_area_fraction: 0.1
sections:
  - name: Point 1
    vapor_velocity: 1.2 m/s
    measured_dry_drop: 165 Pa
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        dry_resistance: 2
        reynolds: 6400.0
        measured_resistance: 1.90972
        resistance_ratio: 0.954861

  - name: Point 2
    vapor_velocity: 2.2 m/s
    measured_dry_drop: 610 Pa
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        dry_resistance: 2
        reynolds: 11733.3
        measured_resistance: 2.10055
        resistance_ratio: 1.05028
