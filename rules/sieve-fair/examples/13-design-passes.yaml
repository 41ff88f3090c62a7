# yaml-language-server: $schema=../../schemas/case.schema.json
# A design that is asked for passes. The loads are invented.
method: sieve-fair
workflow: design
title: Sizing with passes

inputs:
  drop_method: sinnott
  vapor_density: 4 kg/m3
  liquid_density: 700 kg/m3
  vapor_flow: 4.5 m3/s
  liquid_flow: 200 m3/h
  tray_spacing: 600 mm
  weir_height: 50 mm
  surface_tension: 20 mN/m
  hole_diameter: 12 mm
  plate_thickness: 3 mm
  tray_count: 10
sections:
  - name: Two passes
    passes: 2
    expect:
      source: The passes that a case gives are the only ones tried.
      verdict: pass
      values: {passes: 2}
