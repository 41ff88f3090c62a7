# yaml-language-server: $schema=../../schemas/case.schema.json
# The section "Area governs" of 06-design-cases.yaml without erratum E5: the diameter is not reduced.
method: rtm-26-02-51-80
workflow: design
title: Design case 3 as printed
overlays: [../overlays/case-3-as-printed.yaml]

sections:
  - name: Area governs
    tray_spacing: 450 mm
    system_factor: 0.9
    required_turndown: 1
    vapor_flow: 0.85 m3/s
    liquid_flow: 36 m3/h
    vapor_density: 42.7 kg/m3
    liquid_density: 815 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: pass
      values: {diameter: 2000, modification: 2A, tray_type: TSK-100, tray_drop: 95.75003, smallest_passing_diameter: 2000}
