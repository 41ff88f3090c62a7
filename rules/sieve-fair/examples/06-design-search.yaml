# yaml-language-server: $schema=../../schemas/case.schema.json
# The search chooses the shares. In the last two sections nothing passes, so the nearest miss is shown. The loads are
# invented.
method: sieve-fair
workflow: design
title: Sizing with free proportions

inputs:
  drop_method: sinnott
  vapor_density: 2.7 kg/m3
  liquid_density: 805 kg/m3
  surface_tension: 21 mN/m
  tray_spacing: 600 mm
  hole_diameter: 5 mm
  plate_thickness: 3 mm
  weir_height: 50 mm
sections:
  - name: Much liquid
    vapor_flow: 2 m3/s
    liquid_flow: 120 m3/h
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: pass
      values:
        diameter: 1800
        downcomer_fraction: 0.25
        hole_fraction: 0.12
        estimated_diameter: 1792.4
        flood_percent: 84.2833
        tray_drop_pa: 1355.72

  - name: Kister-Haas
    vapor_flow: 3 m3/s
    liquid_flow: 40 m3/h
    flood_method: kister_haas
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: pass
      values:
        diameter: 1600
        downcomer_fraction: 0.08
        hole_fraction: 0.12
        estimated_diameter: 1591.52
        flood_percent: 84.1017
        tray_drop_pa: 1304.42

  - name: Little liquid
    vapor_flow: 3 m3/s
    liquid_flow: 2 m3/h
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: fail
      values:
        diameter: absent
        nearest.diameter: 1800
        nearest.downcomer_fraction: 0.05
        nearest.hole_fraction: 0.1
        nearest.estimated_diameter: 1564.28
        nearest.flood_percent: 64.1956
        nearest.tray_drop_pa: 971.163
      checks: {diameter_found: fail, nearest.entrainment_rate: fail, nearest.crest: fail}

  - name: Beyond the series
    vapor_flow: 150 m3/s
    liquid_flow: 400 m3/h
    expect:
      source: A separate calculation by the same equations, trying every diameter of the series.
      tolerance: 0.01 %
      verdict: fail
      values:
        diameter: absent
        nearest.diameter: 9000
        nearest.downcomer_fraction: 0.12
        nearest.hole_fraction: 0.1
        nearest.estimated_diameter: 11626.8
        nearest.flood_percent: 141.859
        nearest.tray_drop_pa: 3225.84
      checks: {diameter_found: fail, nearest.flooding: fail, nearest.entrainment_rate: fail, nearest.downcomer_backup: fail}
