format: 1
overlay: rtm-26-02-51-80
reason: Allowance for fouling
constants:
  dry_resistance: 5
tables:
  system_factors:
    rows:
      - {system: stabilization, factor: 0.8}
      - {system: sour_water_stripper, factor: 0.6, title: Sour water stripper}
checks:
  drop_limit:
    title: Pressure drop per tray
    require: tray_drop_pa <= 1500
