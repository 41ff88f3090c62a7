# yaml-language-server: $schema=../../schemas/case.schema.json
# A weir just short of four diameters, the most that the pack accepts. The loads are invented.
method: fixed-valve
workflow: rating
title: The longest weir

inputs:
  vapor_density: 1.2 kg/m3
  vapor_viscosity: 1.8e-5 Pa*s
  liquid_density: 998 kg/m3
  diameter: 5000 mm
  free_area_fraction: 0.1
  weir_height: 40 mm
sections:
  - name: Four passes with swept-back weirs
    vapor_flow: 28 m3/s
    liquid_flow: 120 m3/h
    weir_length: 19.92 m
    expect:
      source: A separate calculation by the same equations.
      values: {weir_load: 0.0016733601, dry_drop_pa: 244.0268}
