# yaml-language-server: $schema=../schemas/pack.schema.json
# The first estimate of the diameter, and the series that a design rounds it up to. Needs loads.yaml and column.yaml.
# The pack defines allowed_velocity, in m/s on the whole column section, and the search "smallest".
formulas:
  estimated_diameter:
    title: {en: Diameter by the allowed velocity, ru: Диаметр по допустимой скорости пара}
    symbol: D_0
    ref: {en: "textbook, column diameter", ru: "учебник, диаметр колонны"}
    unit: mm
    value: 1000 * sqrt(4 * vapor_flow / (pi * allowed_velocity))

tables:
  diameter_series:
    title: {en: Diameter series, ru: Ряд диаметров}
    ref: {en: round sizes chosen for TrayRules, ru: "округлённые размеры, принятые в TrayRules"}
    match: {diameter: exact}
    assumption:
      id: S2
      en: >-
        The diameter series is a list of round sizes from 400 to 9000 mm chosen for TrayRules. It is unverified against
        any standard or maker's range. Supply yours with --table diameter_series=FILE.
      ru: >-
        Ряд диаметров от 400 до 9000 мм принят в TrayRules и не проверен по стандартам и каталогам изготовителей. Свой
        ряд задайте через --table diameter_series=ФАЙЛ.
    rows:
      - {diameter: 400}
      - {diameter: 500}
      - {diameter: 600}
      - {diameter: 800}
      - {diameter: 1000}
      - {diameter: 1200}
      - {diameter: 1400}
      - {diameter: 1600}
      - {diameter: 1800}
      - {diameter: 2000}
      - {diameter: 2200}
      - {diameter: 2400}
      - {diameter: 2600}
      - {diameter: 2800}
      - {diameter: 3000}
      - {diameter: 3200}
      - {diameter: 3400}
      - {diameter: 3600}
      - {diameter: 3800}
      - {diameter: 4000}
      - {diameter: 4500}
      - {diameter: 5000}
      - {diameter: 5500}
      - {diameter: 6000}
      - {diameter: 6400}
      - {diameter: 7000}
      - {diameter: 8000}
      - {diameter: 9000}

checks:
  diameter_found:
    title: {en: A diameter of the series passes, ru: В ряду есть подходящий диаметр}
    require: exists(smallest)
    advice:
      en: No diameter passes. The tray shown beside is the nearest miss, not a design.
      ru: Ни один диаметр не подходит. Рядом показан ближайший вариант; проектным решением он не является.
