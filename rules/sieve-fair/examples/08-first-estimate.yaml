# yaml-language-server: $schema=../../schemas/case.schema.json
# The proportions of the tray are given, so the allowed velocity is the same at any diameter. The loads are invented.
method: sieve-fair
workflow: design
title: First estimate of the diameter

inputs:
  drop_method: sinnott
  vapor_density: 1.2 kg/m3
  liquid_density: 850 kg/m3
  surface_tension: 25 mN/m
  tray_spacing: 500 mm
  downcomer_fraction: 12 %
  hole_fraction: 8 %
  hole_diameter: 5 mm
  plate_thickness: 3 mm
  weir_height: 50 mm
  downcomer_gap: 40 mm
sections:
  - name: Top
    vapor_flow: 2.2 m3/s
    liquid_flow: 20 m3/h
    expect:
      source: A separate calculation by the same equations.
      values: {allowed_velocity: 1.6240527, estimated_diameter: 1313.3072}
