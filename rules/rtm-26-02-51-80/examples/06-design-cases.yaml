# yaml-language-server: $schema=../../schemas/case.schema.json
# Unrelated sections, one for each way that the design can go. The loads are invented.
method: rtm-26-02-51-80
workflow: design
title: The ways of section 2

sections:
  - name: Downcomer governs
    tray_spacing: 450 mm
    system_factor: 0.85
    required_turndown: 1
    vapor_flow: 0.67 m3/s
    liquid_flow: 121 m3/h
    vapor_density: 36 kg/m3
    liquid_density: 900 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: pass
      values: {diameter: 1800, modification: 2A, tray_type: TSK-200, tray_drop: 96.59979, smallest_passing_diameter: 1800}

  - name: Weir governs
    tray_spacing: 900 mm
    system_factor: 0.9
    required_turndown: 3
    vapor_flow: 8.2 m3/s
    liquid_flow: 141 m3/h
    vapor_density: 3.4 kg/m3
    liquid_density: 924 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: pass
      values: {diameter: 2400, modification: 1A, tray_type: TSK-100, tray_drop: 133.9913, smallest_passing_diameter: 2400}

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
      values: {diameter: 2000, modification: 1A, tray_type: TSK-100, tray_drop: 94.78565, smallest_passing_diameter: 2000}

  - name: Smaller by search
    tray_spacing: 450 mm
    system_factor: 0.85
    required_turndown: 1
    vapor_flow: 2.65 m3/s
    liquid_flow: 27.6 m3/h
    vapor_density: 41 kg/m3
    liquid_density: 786 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: pass
      values: {diameter: 3800, modification: 1A, tray_type: TSK-100, tray_drop: 76.17671, smallest_passing_diameter: 3600}

  - name: Only by search
    tray_spacing: 500 mm
    system_factor: 1
    required_turndown: 1
    vapor_flow: 7.64 m3/s
    liquid_flow: 15.9 m3/h
    vapor_density: 2 kg/m3
    liquid_density: 846 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: fail
      values: {diameter: absent, smallest_passing_diameter: 2200}

  - name: Too little liquid
    tray_spacing: 600 mm
    system_factor: 1
    required_turndown: 1
    vapor_flow: 3.2 m3/s
    liquid_flow: 4 m3/h
    vapor_density: 1.4 kg/m3
    liquid_density: 946 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: fail
      values: {diameter: absent, smallest_passing_diameter: absent}

  - name: Any spacing
    system_factor: 1
    required_turndown: 2
    vapor_flow: 3.4 m3/s
    liquid_flow: 78 m3/h
    vapor_density: 6.1 kg/m3
    liquid_density: 625 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      tolerance: 0.001 %
      verdict: pass
      values: {diameter: 1800, modification: 1A, tray_type: TSK-100, tray_drop: 174.1029, smallest_passing_diameter: 1800}
