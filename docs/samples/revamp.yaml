# One set of loads, with what each of three methods needs beside them. The loads are invented but typical.
method: rtm-26-02-51-80
workflow: design
title: Hydrocarbon stripper revamp
inputs:
  system: hydrocarbon_stripper
  tray_spacing: 600 mm
  required_turndown: 2        # the RTM
  surface_tension: 14 mN/m    # sieve trays
  hole_diameter: 5 mm
  plate_thickness: 3 mm
  weir_height: 50 mm          # sieve and ballast trays
sections:
  - {name: Top, vapor_flow: 2.4 m3/s, liquid_flow: 62 m3/h, vapor_density: 6.1 kg/m3, liquid_density: 625 kg/m3}
  - {name: Bottom, vapor_flow: 2.1 m3/s, liquid_flow: 96 m3/h, vapor_density: 8 kg/m3, liquid_density: 648 kg/m3}
