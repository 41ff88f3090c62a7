# yaml-language-server: $schema=../../schemas/case.schema.json
# Sinnott's tray with changes that fail each check. The loads are invented.
method: sieve-fair
workflow: rating
title: A sieve tray out of its range

inputs:
  drop_method: sinnott
  vapor_mass_flow: 0.8115 kg/s
  liquid_mass_flow: 4.058 kg/s
  vapor_density: 0.72 kg/m3
  liquid_density: 954 kg/m3
  surface_tension: 57 mN/m
  tray_spacing: 500 mm
  hole_diameter: 5 mm
  weir_height: 50 mm
  downcomer_fraction: 12 %
  hole_fraction: 10 %
  diameter: 790 mm
  plate_thickness: 5 mm
sections:
  - name: Flooded
    vapor_mass_flow: 1.3 kg/s
    hole_fraction: 7 %
    perforated_area: 0.3 m2
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        flow_parameter: 0.0857553
        capacity_factor: 0.0841768
        flood_percent: 130.395
        entrainment: 0.0553562
        weir_length: 0.603755
        weir_crest: 27.5632
        weep_velocity: 14.4106
        orifice_coefficient: 0.824426
        dry_drop: 271.495
        tray_drop: 362.161
        tray_drop_pa: 3389.37
        downcomer_drop: 5.14985
        downcomer_level: 444.874
        residence_time: 6.15175
      checks: {flooding: fail, downcomer_backup: fail}

  - name: Weeping
    vapor_mass_flow: 0.5 kg/s
    liquid_mass_flow: 0.5 kg/s
    minimum_load: 50 %
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        flow_parameter: 0.0274721
        capacity_factor: 0.0930754
        flood_percent: 38.5534
        entrainment: 0.00757496
        weir_length: 0.603755
        weir_crest: 6.82499
        weep_velocity: 13.9161
        orifice_coefficient: 0.83477
        dry_drop: 19.1947
        tray_drop: 89.1224
        tray_drop_pa: 834.073
        downcomer_drop: 0.0781826
        downcomer_level: 146.026
        residence_time: 16.3882
      checks: {weeping: fail, crest: fail}

  - name: Spray
    vapor_mass_flow: 1.1 kg/s
    liquid_mass_flow: 0.6 kg/s
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        flow_parameter: 0.0149848
        capacity_factor: 0.0954499
        flood_percent: 82.7075
        entrainment: 0.21208
        weir_length: 0.603755
        weir_crest: 7.70707
        weep_velocity: 13.9761
        orifice_coefficient: 0.83477
        dry_drop: 92.9021
        tray_drop: 163.712
        tray_drop_pa: 1532.14
        downcomer_drop: 0.112583
        downcomer_level: 221.532
        residence_time: 20.7185
      checks: {entrainment_rate: fail, crest: fail}

  - name: Small downcomer
    downcomer_fraction: 4 %
    weir_height: 100 mm
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        flow_parameter: 0.137377
        capacity_factor: 0.0778305
        flood_percent: 68.5927
        entrainment: 0.0119477
        weir_length: 0.437356
        weir_crest: 34.1728
        weep_velocity: 15.027
        orifice_coefficient: 0.83477
        dry_drop: 34.504
        tray_drop: 181.779
        tray_drop_pa: 1701.23
        downcomer_drop: 7.81317
        downcomer_level: 323.765
        residence_time: 1.49235
      checks: {downcomer_backup: fail, downcomer_residence: fail}
