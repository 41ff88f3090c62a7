# yaml-language-server: $schema=../../schemas/overlay.schema.json
# An example of a company's own margins. The figures are illustrations, not recommendations.
overlay: rtm-26-02-51-80
reason: {en: Company design margins, ru: Запасы по стандарту предприятия}

constants:
  dry_resistance:
    value: 5.0
    reason: {en: Allowance for fouled slots, ru: Запас на загрязнение щелей}
  greatest_share:
    new: true
    title: {en: Greatest share of a limit, ru: Наибольшая доля от предела}
    ref: {en: company standard, ru: стандарт предприятия}
    value: 90 %

tables:
  system_factors:
    rows:
      - {system: amine_absorber, factor: 0.65}
      - {system: sour_water_stripper, factor: 0.6, title: {en: Sour water stripper, ru: Отпарка кислой воды}}

checks:
  # Replaces the pack's requirement
  vapor_capacity: velocity_factor <= greatest_share * max_velocity_factor

  # A check of our own, made wherever the pack's are: in rating, and on every tray that design tries
  pressure_drop_limit:
    title: {en: Pressure drop per tray, ru: Сопротивление тарелки}
    ref: {en: company standard, ru: стандарт предприятия}
    require: tray_drop_pa <= 1000
    advice:
      en: A tray may lose at most 1 kPa. Take a larger diameter.
      ru: Сопротивление тарелки не должно превышать 1 кПа. Увеличьте диаметр.
