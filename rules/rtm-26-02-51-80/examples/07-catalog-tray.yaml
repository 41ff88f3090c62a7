# yaml-language-server: $schema=../../schemas/case.schema.json
# Rating of a tray named from the catalogue: the one that design gives for the top of 05-design-column.yaml.
method: rtm-26-02-51-80
workflow: rating
title: Naphtha splitter K-3, top tray

inputs:
  system: stabilization
  required_turndown: 2
  diameter: 2000 mm
  modification: 1A
  tray_type: TSK-100
  tray_spacing: 600 mm

sections:
  - name: Top
    vapor_flow: 3.4 m3/s
    liquid_flow: 78 m3/h
    vapor_density: 6.1 kg/m3
    liquid_density: 625 kg/m3
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: pass
      values:
        weir_load: 57.22671
        velocity_factor: 0.127907
        max_velocity_factor: 0.1475186
        turndown: 3.862908
        downcomer_velocity: 0.08632138
        tray_drop: 131.7309
        froth_height: 627.6772
