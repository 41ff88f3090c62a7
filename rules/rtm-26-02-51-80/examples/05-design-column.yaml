# yaml-language-server: $schema=../../schemas/case.schema.json
# Design of a whole column from its loads alone. The loads are invented but typical.
method: rtm-26-02-51-80
workflow: design
title: Naphtha splitter K-3

inputs:
  system: stabilization
  required_turndown: 2
  tray_spacing: 600 mm

sections:
  - name: Top
    vapor_flow: 3.4 m3/s
    liquid_flow: 78 m3/h
    vapor_density: 6.1 kg/m3
    liquid_density: 625 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: pass
      values: {diameter: 2000, modification: 1A, tray_type: TSK-100, tray_drop: 131.7309, smallest_passing_diameter: 2000}

  - name: Above feed
    vapor_flow: 3.1 m3/s
    liquid_flow: 71 m3/h
    vapor_density: 6.6 kg/m3
    liquid_density: 640 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: pass
      values: {diameter: 1800, modification: 1A, tray_type: TSK-100, tray_drop: 158.2011, smallest_passing_diameter: 1800}

  - name: Below feed
    vapor_flow: 2.6 m3/s
    liquid_flow: 176 m3/h
    vapor_density: 7.2 kg/m3
    liquid_density: 652 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: pass
      values: {diameter: 2000, modification: 2B, tray_type: TSK-100, tray_drop: 134.6909, smallest_passing_diameter: 2000}

  - name: Bottom
    vapor_flow: 2.7 m3/s
    liquid_flow: 192 m3/h
    vapor_density: 8 kg/m3
    liquid_density: 648 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: pass
      values: {diameter: 2000, modification: 2B, tray_type: TSK-100, tray_drop: 152.3571, smallest_passing_diameter: 2000}
