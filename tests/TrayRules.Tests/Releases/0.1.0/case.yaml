format: 1
method: rtm-26-02-51-80
title: Колонна К-7
overlays: [overlay.yaml]
tables: {catalog: trays.csv}
inputs:
  system: stabilization
  required_turndown: 1,5
  tray_type: ТСК-100
  tray_spacing: 0.6 m
  modification: 1A
  diameter: 2000
  vapor_density: 6.1
  liquid_density: 625
  pressure: 9 barg
sections:
  - {name: Верх, vapor_flow: 9 000 м3/ч, liquid_flow: 60}
  - {name: Bottom, vapor_mass_flow: 110 t/h, liquid_flow: 350 gpm}
