# yaml-language-server: $schema=../../schemas/case.schema.json
# Each section lies at the edge of one limit or range. The loads are invented.
method: sieve-fair
workflow: rating
title: Limits of a sieve tray

inputs:
  drop_method: sinnott
  diameter: 1500 mm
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
  - name: Entrainment just over its limit
    vapor_flow: 2.8297 m3/s
    liquid_flow: 10 m3/h
    expect:
      source: A separate calculation by the same equations.
      values:
        net_area: 1.5550884
        hole_correction: 0.9
        flood_velocity: 2.3356273
        hole_velocity: 26.336886
        entrainment: 0.10040753
        downcomer_level_limit: 275
      checks: {entrainment_rate: fail}

  - name: Crest just too low
    vapor_flow: 2.2 m3/s
    liquid_flow: 9.022 m3/h
    expect:
      source: A separate calculation by the same equations.
      values: {minimum_crest: 9.9596409, K2: 30.323266, minimum_hole_velocity: 14.333252}
      checks: {crest: fail}

  - name: Residence just too short
    vapor_flow: 1.8 m3/s
    liquid_flow: 73.51 m3/h
    expect:
      source: A separate calculation by the same equations.
      values: {residence_time: 2.9880555}
      checks: {downcomer_residence: fail}

  - name: Weir just under 15 % of the spacing
    vapor_flow: 2.2 m3/s
    liquid_flow: 20 m3/h
    weir_height: 74.7 mm
    expect:
      source: A separate calculation by the same equations.
      values: {downcomer_level: 265.95923}
      warnings: {capacity_factor: absent}

  - name: Weir just over 15 % of the spacing
    vapor_flow: 2.2 m3/s
    liquid_flow: 20 m3/h
    weir_height: 75.3 mm
    expect:
      source: A separate calculation by the same equations.
      values: {downcomer_level: 267.15923}
      warnings: {capacity_factor: present}

  - name: Liquid shallower than the weep point fit
    vapor_flow: 1.5 m3/s
    liquid_flow: 2.3 m3/h
    weir_height: 10 mm
    downcomer_gap: 8 mm
    expect:
      source: A separate calculation by the same equations.
      values: {K2: 27.372823, weep_velocity: 8.2275439}
      warnings: {weep_depth: present}

  - name: Swept-back weir nearly as long as the diameter
    vapor_flow: 2.2 m3/s
    liquid_flow: 30 m3/h
    weir_length: 1.494 m
    expect:
      source: A separate calculation by the same equations.
      values: {weir_crest: 23.588846}
