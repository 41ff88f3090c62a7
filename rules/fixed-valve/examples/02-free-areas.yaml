# yaml-language-server: $schema=../../schemas/case.schema.json
# The ends of the table and a point between, from a given velocity or from mass flows. The loads are invented.
method: fixed-valve
workflow: rating
title: Other free areas

inputs:
  vapor_density: 1.2 kg/m3
  vapor_viscosity: 1.8e-5 Pa*s
  liquid_density: 998 kg/m3
sections:
  - name: Least
    free_area_fraction: 5 %
    vapor_velocity: 1 m/s
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        dry_resistance: 1.8
        reynolds: 10666.7
        dry_drop_pa: 432
        f_factor: 1.09545

  - name: Between
    free_area_fraction: 15 %
    diameter: 1000 mm
    downcomer_fraction: 0.1
    vapor_mass_flow: 2 kg/s
    liquid_mass_flow: 1 kg/s
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        dry_resistance: 2.2
        reynolds: 7545.12
        dry_drop_pa: 264.186
        f_factor: 2.32461
        weir_load: 0.00137901

  - name: Beyond the tests
    free_area_fraction: 20 %
    vapor_velocity: 4 m/s
    equivalent_diameter: 10 mm
    weir_height: 60 mm
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        dry_resistance: 2.4
        reynolds: 13333.3
        dry_drop_pa: 576.0
        f_factor: 4.38178
