# yaml-language-server: $schema=../schemas/pack.schema.json
# Beyond the standard: what a search of the whole catalogue adds to the design of section 2.
searches:
  smallest:
    title: {en: Smallest passing tray of the catalogue, ru: Наименьшая подходящая тарелка каталога}
    vary: {diameter: catalog, modification: catalog, tray_type: choices}
    run: tray_rating

  alternatives:
    title: {en: Other trays that pass, ru: Другие подходящие тарелки}
    vary: {diameter: catalog, modification: catalog, tray_type: choices}
    where: not is_the_design
    order_by: distance_from_design
    run: tray_rating
    keep: 5
    show: [diameter, modification, tray_type, tray_drop, turndown]

  trays_by_nearness:
    title: {en: "All trays that pass, the nearest first", ru: "Все подходящие тарелки, начиная с ближайшей"}
    vary: {diameter: catalog, modification: catalog, tray_type: choices}
    order_by: distance_from_design
    run: tray_rating
    keep: all

  nearest:
    title: {en: Nearest miss, ru: Ближайшая к норме}
    vary: {diameter: catalog, modification: catalog, tray_type: choices}
    run: tray_rating
    keep: nearest

  tray_at_diameter:
    title: {en: First passing tray of one diameter, ru: Первая подходящая тарелка данного диаметра}
    vary: {modification: catalog, tray_type: choices}
    within: diameter
    run: tray_rating
    show: [modification, tray_type, tray_drop, turndown]

  spacings:
    title: {en: The design at each standard spacing, ru: Результат при каждом расстоянии из ряда}
    vary: {tray_spacing: standard_spacings}
    keep: all
    show: [tray_spacing, modifications.tray.diameter, modifications.tray.modification, modifications.tray.tray_type,
           modifications.tray.tray_drop, modifications.tray.turndown, smallest_passing_diameter]

  best_spacing:
    title: {en: Spacing that gives the smallest column, ru: "Расстояние, дающее наименьший диаметр"}
    vary: {tray_spacing: standard_spacings}
    # Where no spacing has a tray, the widest comes nearest.
    order_by: [design_diameter, smallest_passing_diameter, "if(exists(smallest), tray_spacing, -tray_spacing)"]

formulas:
  smallest_passing_diameter:
    title: {en: Smallest diameter that passes, ru: Наименьший подходящий диаметр}
    symbol: D_min
    unit: mm
    value: smallest.diameter

  is_the_design:
    title: {en: This is the chosen tray, ru: Это выбранная тарелка}
    value: >-
      exists(design_diameter) and diameter == design_diameter
      and modification == modifications.modification and tray_type == modifications.tray.tray_type

  distance_from_design:
    title: {en: Distance from the chosen diameter, ru: Отличие от выбранного диаметра}
    symbol: ΔD
    unit: mm
    cases:
      - when: exists(design_diameter)
        value: abs(diameter - design_diameter)
      - otherwise: diameter
