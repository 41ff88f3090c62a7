# yaml-language-server: $schema=../../schemas/case.schema.json
# A hole velocity of 8 m/s. The excerpt has no worked example. The loads are invented.
method: overflow-tray-drop
workflow: rating
title: Pressure drop of a sieve tray

inputs:
  vapor_density: 2.7 kg/m3
  liquid_density: 805 kg/m3
  surface_tension: 21 mN/m
  vapor_flow: 0.8 m3/s
  liquid_flow: 30 m3/h
  tray_kind: sieve
  hole_diameter: 5 mm
  hole_area: 0.1 m2
  weir_height: 40 mm
  weir_length: 1.2 m
sections:
  - name: Design load
    expect:
      source: A separate calculation by the same equations.
      tolerance: 0.01 %
      verdict: pass
      values:
        weir_crest: 25.6496
        dry_drop_pa: 157.248
        liquid_drop_pa: 300.694
        surface_drop: 16.8
        tray_drop_pa: 474.742
        combined_drop_pa: 484.858
