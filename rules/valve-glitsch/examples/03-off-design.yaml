# yaml-language-server: $schema=../../schemas/case.schema.json
# Each section takes a branch that ordinary loads do not. The loads are invented.
method: valve-glitsch
workflow: rating
title: A valve tray at the edges of the method

inputs:
  diameter: 1800 mm
  tray_spacing: 600 mm
  downcomer_fraction: 12 %
  weir_height: 50 mm
  valves_per_area: 130
  liquid_density: 800 kg/m3
sections:
  - name: Vacuum
    pressure_regime: vacuum
    valve_type: V-4
    vapor_density: 0.2 kg/m3
    vapor_flow: 7 m3/s
    liquid_flow: 4 m3/h
    weir_height: 15 mm
    downcomer_gap: 25 mm
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        vapor_load: 3.90911
        downcomer_design_velocity: 250
        downcomer_percent: 2.14323
        capacity_factor: 0.31348
        flood_percent: 60.8518
        valve_count: 251
        dry_drop: 1.01612
        weir_crest: 0.189151
        tray_drop: 1.4415
        tray_drop_pa: 287.347
        downcomer_level: 2.22886
        downcomer_level_limit: 14.1732
        hole_factor: 1.22242
        leakage_factor: 0.63

  - name: Dense vapor
    vapor_density: 130 kg/m3
    liquid_density: 420 kg/m3
    vapor_flow: 0.15 m3/s
    liquid_flow: 60 m3/h
    system_factor: 0.85
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        vapor_load: 3.54666
        downcomer_design_velocity: 131.834
        downcomer_percent: 60.964
        capacity_factor: 0.235508
        flood_percent: 91.2864
        valve_count: 251
        dry_drop: 1.71454
        weir_crest: 1.15046
        tray_drop: 3.6524
        tray_drop_pa: 382.235
        downcomer_level: 9.33826
        downcomer_level_limit: 9.44882
        hole_factor: 0.921699
        leakage_factor: 0.704275
      checks: {flooding: fail}

  - name: Overload
    vapor_density: 5 kg/m3
    vapor_flow: 4.5 m3/s
    liquid_flow: 220 m3/h
    deck_thickness: 3 mm
    weir_height: 100 mm
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        vapor_load: 12.6029
        downcomer_design_velocity: 250
        downcomer_percent: 117.878
        capacity_factor: 0.437928
        flood_percent: 175.599
        valve_count: 251
        dry_drop: 14.0131
        weir_crest: 2.73559
        tray_drop: 18.3235
        tray_drop_pa: 3652.59
        downcomer_level: 26.8267
        downcomer_level_limit: 14.1732
        hole_factor: 3.92919
        leakage_factor: 1.36788
      checks: {flooding: fail, dry_drop_range: fail, downcomer_capacity: fail, downcomer_backup: fail}

  - name: Leaking
    vapor_density: 5 kg/m3
    vapor_flow: 0.4 m3/s
    liquid_flow: 30 m3/h
    tray_spacing: 1300 mm
    liquid_density: 1000 kg/m3
    valve_thickness: 2 mm
    valve_density: 2700 kg/m3
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        vapor_load: 1.00136
        downcomer_design_velocity: 250
        downcomer_percent: 16.0742
        capacity_factor: 0.526789
        flood_percent: 13.3658
        valve_count: 251
        dry_drop: 0.306525
        weir_crest: 0.724741
        tray_drop: 1.81867
        tray_drop_pa: 453.165
        downcomer_level: 4.68233
        downcomer_level_limit: 30.7087
        hole_factor: 0.312389
        leakage_factor: 0.628649
      checks: {leakage: fail}

  - name: Close trays
    vapor_density: 5 kg/m3
    vapor_flow: 1 m3/s
    liquid_flow: 20 m3/h
    tray_spacing: 280 mm
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        vapor_load: 2.80064
        downcomer_design_velocity: 175.427
        downcomer_percent: 15.2715
        capacity_factor: absent
        flood_percent: absent
        valve_count: 251
        dry_drop: 0.963414
        weir_crest: 0.553081
        tray_drop: 2.3039
        tray_drop_pa: 459.257
        downcomer_level: 4.91174
        downcomer_level_limit: 6.61417
        hole_factor: 0.873154
        leakage_factor: 0.594317
      checks: {flooding: skipped}

  - name: Beyond the chart
    vapor_density: 170 kg/m3
    vapor_flow: 0.2 m3/s
    liquid_flow: 40 m3/h
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        vapor_load: 3.66893
        downcomer_design_velocity: 228.602
        downcomer_percent: 23.4385
        capacity_factor: absent
        flood_percent: absent
        valve_count: 251
        dry_drop: 1.01831
        weir_crest: 0.877962
        tray_drop: 2.68367
        tray_drop_pa: 534.961
        downcomer_level: 6.61656
        downcomer_level_limit: 9.44882
        hole_factor: 1.01826
        leakage_factor: 0.659293
      checks: {flooding: skipped}
