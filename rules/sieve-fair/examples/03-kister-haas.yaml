# yaml-language-server: $schema=../../schemas/case.schema.json
# The properties, holes, spacing and weir load of 6.45 gpm/in are the book's; the rest is invented. The last section has
# a surface tension above the cap. Book values are as quoted by public implementations; the book was not at hand.
method: sieve-fair
workflow: rating
title: Kister's depropanizer, top

inputs:
  drop_method: sinnott
  flood_method: kister_haas
  vapor_density: 2.478 lb/ft3
  liquid_density: 27.944 lb/ft3
  surface_tension: 3.3 mN/m
  hole_diameter: 0.5 in
  tray_spacing: 24 in
  downcomer_fraction: 12 %
  hole_fraction: 10 %
  diameter: 72 in
  weir_length: 55 in
  weir_height: 2 in
  plate_thickness: 0.135 in
  liquid_flow: 354.75 gpm
  vapor_flow: 18 ft3/s
sections:
  - name: Given height
    transition_height: 2.5 in
    expect:
      - source: A separate calculation by the same equations.
        tolerance: 0.01 %
        verdict: fail
        values:
          flow_parameter: 0.147455
          water_transition_height: 0.936861
          transition_height: 63.5
          kister_capacity: 0.22545
          flood_percent: 100.096
          entrainment: 0.0246835
          weir_length: 1.397
          weir_crest: 47.6636
          weep_velocity: 3.08455
          orifice_coefficient: 0.713623
          dry_drop: 57.8907
          tray_drop: 184.28
          tray_drop_pa: 809.2
          downcomer_drop: 25.5955
          downcomer_level: 308.339
          residence_time: 4.34258
        checks: {flooding: fail, weeping: fail}
      - source: Kister, depropanizer example, to the three figures printed.
        tolerance: 0.25 %
        values:
          kister_capacity: 0.225

  - name: Computed height
    expect:
      - source: A separate calculation by the same equations.
        tolerance: 0.01 %
        verdict: fail
        values:
          flow_parameter: 0.147455
          water_transition_height: 0.936861
          transition_height: 33.8993
          kister_capacity: 0.308561
          flood_percent: 73.1352
          entrainment: 0.0129166
          weir_length: 1.397
          weir_crest: 47.6636
          weep_velocity: 3.08455
          orifice_coefficient: 0.713623
          dry_drop: 57.8907
          tray_drop: 184.28
          tray_drop_pa: 809.2
          downcomer_drop: 25.5955
          downcomer_level: 308.339
          residence_time: 4.34258
        checks: {weeping: fail}
      - source: Kister, depropanizer example, to the three figures printed.
        tolerance: 0.1 %
        values:
          water_transition_height: 0.937

  - name: High tension
    surface_tension: 40 mN/m
    system_factor: 0.9
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: fail
      values:
        flow_parameter: 0.147455
        water_transition_height: 0.936861
        transition_height: 33.8993
        kister_capacity: 0.397438
        flood_percent: 63.0893
        entrainment: 0.00880752
        weir_length: 1.397
        weir_crest: 47.6636
        weep_velocity: 3.08455
        orifice_coefficient: 0.713623
        dry_drop: 57.8907
        tray_drop: 184.28
        tray_drop_pa: 809.2
        downcomer_drop: 25.5955
        downcomer_level: 308.339
        residence_time: 4.34258
      checks: {weeping: fail}
