# yaml-language-server: $schema=../../schemas/case.schema.json
# The bottom plate. Book values are as quoted by public implementations; the book was not at hand.
method: sieve-fair
workflow: rating
title: Sinnott, example 11.11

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
  downcomer_gap: 40 mm
  weir_length: 0.6 m
  orifice_coefficient: 0.84
sections:
  - name: Bottom plate
    expect:
      - source: A separate calculation by the same equations.
        tolerance: 0.01 %
        verdict: pass
        values:
          flow_parameter: 0.137377
          capacity_factor: 0.0778305
          flood_percent: 74.8284
          entrainment: 0.0149714
          weir_length: 0.6
          weir_crest: 27.6781
          weep_velocity: 14.4127
          orifice_coefficient: 0.84
          dry_drop: 49.9336
          tray_drop: 140.714
          tray_drop_pa: 1316.91
          downcomer_drop: 5.2145
          downcomer_level: 223.607
          residence_time: 3.09205
      - source: Sinnott, example 11.11. Its values have two or three figures and rest on charts where the pack has fits.
        tolerance: 3 %
        values:
          flood_percent: 76
          weir_crest: 27
          weep_velocity: 14
          dry_drop:
            value: 48
            tolerance: 5 %
            why: The drop goes as the inverse square of the hole area; 0.038 m2 in place of 0.0373 gives the book's 48.
          tray_drop: 138
          downcomer_drop: 5.2
          downcomer_level: 221
          residence_time: 3.1
          entrainment:
            value: 0.018
            tolerance: 25 %
            why: The fit of the entrainment chart is good to about 25 %.
