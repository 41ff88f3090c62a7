# yaml-language-server: $schema=../../schemas/case.schema.json
# Designs whose diameter turns on a threshold of section 2, and one that finds no tray. The loads are invented.
method: rtm-26-02-51-80
workflow: design
title: The thresholds of section 2

inputs:
  modification: 1A
  tray_spacing: 700 mm
  system_factor: 1
  required_turndown: 1.2

sections:
  # At D′ = 3000 mm the weir load is 15.06, just over 15, so the next smaller tray is taken.
  - name: Weir load just allows case 3
    vapor_flow: 12.38 m3/s
    liquid_flow: 30.8 m3/h
    vapor_density: 3 kg/m3
    liquid_density: 750 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      verdict: pass
      values:
        min_downcomer_area: 0.050326797
        min_working_area: 5.1796494
        min_weir_length: 0.385
        design_diameter: 2800
        tray_type: TSK-100
        tray_drop: 151.87776

  # At D′ = 3000 mm the weir is 10.02 % over the least, just over 10 %, so the next smaller tray is taken.
  - name: Weir just has some to spare
    vapor_flow: 6.31 m3/s
    liquid_flow: 148.7 m3/h
    vapor_density: 12 kg/m3
    liquid_density: 780 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      verdict: pass
      values:
        min_downcomer_area: 0.24297386
        min_working_area: 5.207374
        min_weir_length: 1.85875
        design_diameter: 2800
        tray_type: TSK-100
        tray_drop: 169.67109

  # The longest weir of the modification is 2.727 m.
  - name: Too much liquid for one pass
    vapor_flow: 3 m3/s
    liquid_flow: 300 m3/h
    vapor_density: 12 kg/m3
    liquid_density: 780 kg/m3
    expect:
      source: A separate calculation by the same procedure, on the estimated catalogue.
      verdict: fail
      values:
        min_downcomer_area: 0.49019608
        min_working_area: 2.4757721
        min_weir_length: 3.75
        design_diameter: absent
      checks: {tray_found: fail}
