# yaml-language-server: $schema=../../schemas/case.schema.json
# The plate thickness is assumed; none of the book's values below depends on it. Book values are as quoted by public
# implementations; the book was not at hand.
method: sieve-fair
workflow: rating
title: Perry, 8th edition, chapter 14, example 9

inputs:
  drop_method: sinnott
  diameter: 2500 mm
  downcomer_area: 0.25 m2
  hole_area: 0.617 m2
  hole_diameter: 4.76 mm
  plate_thickness: 2 mm
  weir_length: 1.5 m
  weir_height: 38 mm
  tray_spacing: 500 mm
  vapor_mass_flow: 25500 kg/h
  vapor_density: 0.481 kg/m3
  liquid_mass_flow: 22000 kg/h
  liquid_density: 841 kg/m3
  surface_tension: 25 mN/m
sections:
  - name: Example 9
    expect:
      - source: A separate calculation by the same equations.
        tolerance: 0.01 %
        verdict: fail
        values:
          flow_parameter: 0.0206327
          capacity_factor: 0.0943395
          flood_percent: 76.6562
          entrainment: 0.116082
          weir_length: 1.5
          weir_crest: 21.4725
          weep_velocity: 16.7408
          orifice_coefficient: 0.756055
          dry_drop: 29.0688
          tray_drop: 103.405
          tray_drop_pa: 853.109
          downcomer_drop: 4.96887
          downcomer_level: 167.846
          residence_time: 5.77466
        checks: {entrainment_rate: fail, weeping: fail}
      - source: Perry, example 9. The book gives two figures and reads Fair's chart where the pack has a fit.
        tolerance: 1 %
        values:
          flow_parameter:
            value: 0.021
            tolerance: 0.0005
            why: Half a unit in the last figure printed.
          capacity_factor: 0.095
          flood_percent: 76
