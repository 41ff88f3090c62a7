# yaml-language-server: $schema=../../schemas/case.schema.json
# The bottom plate of Sinnott's example 11.11. Book values are as quoted by public implementations; the book was not at
# hand.
method: sieve-fair
workflow: design
title: Sizing a sieve tray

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
  plate_thickness: 5 mm
sections:
  - name: Bottom plate
    expect:
      - source: A separate calculation by the same equations, trying every diameter of the series.
        tolerance: 0.01 %
        verdict: pass
        values:
          diameter: 800
          downcomer_fraction: 0.12
          hole_fraction: 0.1
          estimated_diameter: 741.227
          flood_percent: 72.9694
          tray_drop_pa: 1296.33
      - source: Sinnott, example 11.11, sized at 85 % of flood.
        tolerance: 4 %
        values:
          estimated_diameter:
            value: 0.77 m
            tolerance: 4 %
            why: The book's own rating, 76 % of flood at 0.79 m, puts 85 % at 0.747 m, so its 0.77 m is 3 % generous.
