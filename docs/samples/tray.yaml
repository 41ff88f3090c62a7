# The tray for the samples of docs/library.md. Its loads are in loads.xlsx. All values are invented.
method: rtm-26-02-51-80
title: Stabilizer K-2
inputs:
  system: stabilization
  required_turndown: 1.5
  tray_type: TSK-100
  tray_spacing: 600 mm
  diameter: 1600 mm
  modification: 1A
