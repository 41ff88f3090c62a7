# yaml-language-server: $schema=../schemas/pack.schema.json
# The limits, coefficients and charts, in the bulletin's units. Exponents stay in the formulas.
constants:
  most_passes:
    title: {en: Most passes, ru: Наибольшее число потоков}
    symbol: n_max
    ref: {en: this pack's choice, ru: принято в пакете}
    value: 5

  usual_valve_thickness:
    title: {en: Usual valve thickness, ru: Обычная толщина клапана}
    symbol: t_m0
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: 0.06

  usual_valve_density:
    title: {en: Usual density of the valve metal, ru: Обычная плотность материала клапана}
    symbol: D_m0
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: lb/ft3
    value: 500

  usual_deck_thickness:
    title: {en: Usual deck thickness, ru: Обычная толщина полотна}
    symbol: t_d0
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: 0.134

  pressure_flood_limit:
    title: {en: Greatest per cent of flood under pressure, ru: Допустимая степень захлёбывания под давлением}
    symbol: f_p
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: "%"
    value: 82

  vacuum_flood_limit:
    title: {en: Greatest per cent of flood in vacuum, ru: Допустимая степень захлёбывания в вакууме}
    symbol: f_v
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: "%"
    value: 77

  downcomer_velocity_cap:
    title: {en: Ceiling of the downcomer velocity, ru: Верхний предел скорости в переливе}
    symbol: c_1
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: gpm/ft2
    value: 250

  downcomer_density_coefficient:
    title: {en: "Downcomer velocity, factor of the densities", ru: "Скорость в переливе, множитель при плотностях"}
    symbol: c_2
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 41

  downcomer_spacing_coefficient:
    title: {en: "Downcomer velocity, factor of the spacing", ru: "Скорость в переливе, множитель при расстоянии"}
    symbol: c_3
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 7.5

  liquid_path_divisor:
    title: {en: Divisor of the liquid term of flooding, ru: Делитель жидкостного слагаемого захлёбывания}
    symbol: c_4
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 13000

  free_weir_share:
    title:
      en: Share of the spacing that the weir may take without loss
      ru: Доля расстояния, занимаемая порогом без потери производительности
    symbol: c_5
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 0.15

  least_chart_spacing:
    title: {en: Least spacing of the chart, ru: Наименьшее расстояние на графике}
    symbol: TS_min
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    unit: in
    value: 12

  greatest_chart_spacing:
    title: {en: Greatest spacing of the chart, ru: Наибольшее расстояние на графике}
    symbol: TS_max
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    unit: in
    value: 48

  least_chart_density:
    title: {en: Least vapor density of the chart, ru: Наименьшая плотность пара на графике}
    symbol: DV_min
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    unit: lb/ft3
    value: 0.2

  greatest_chart_density:
    title: {en: Greatest vapor density of the chart, ru: Наибольшая плотность пара на графике}
    symbol: DV_max
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    unit: lb/ft3
    value: 10

  light_vapor_density:
    title: {en: Density below which vapor is light, ru: Граница малых плотностей пара}
    symbol: DV_1
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: lb/ft3
    value: 0.17

  dense_vapor_density:
    title: {en: Density from which vapor is dense, ru: Граница больших плотностей пара}
    symbol: DV_2
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    unit: lb/ft3
    value: 4

  light_vapor_divisor:
    title: {en: Divisor of the capacity for light vapor, ru: Делитель производительности при малой плотности пара}
    symbol: c_6
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 12

  valves_per_hole_area:
    title: {en: Valves per hole area, ru: Число клапанов на единицу площади отверстий}
    symbol: c_7
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: 1/ft2
    value: 78.5

  valve_weight_coefficient:
    title: {en: Coefficient of the valve's weight, ru: Коэффициент веса клапана}
    symbol: c_8
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 1.35

  venturi_open_coefficient:
    title: {en: Coefficient of open V-4 valves, ru: Коэффициент открытых клапанов V-4}
    symbol: K_2,V4
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 0.68

  dry_drop_share:
    title: {en: Greatest dry drop over the spacing, ru: Допустимое отношение сопротивления сухой тарелки к расстоянию}
    symbol: c_9
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 0.2

  francis_coefficient:
    title: {en: Coefficient of the weir crest, ru: Коэффициент подпора над порогом}
    symbol: c_10
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 0.4

  weir_drop_share:
    title: {en: Share of the weir height in the drop, ru: Доля высоты порога в сопротивлении}
    symbol: c_11
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 0.4

  apron_coefficient:
    title: {en: Coefficient of the downcomer drop, ru: Коэффициент сопротивления перелива}
    symbol: c_12
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    value: 0.65

  least_leakage_depth:
    title: {en: Least depth of the leakage table, ru: Наименьшая высота слоя в таблице провала}
    symbol: h_1
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: 1

  greatest_leakage_depth:
    title: {en: Greatest depth of the leakage table, ru: Наибольшая высота слоя в таблице провала}
    symbol: h_2
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: in
    value: 4

tables:
  capacity_chart:
    title: {en: Flood capacity chart, ru: График производительности при захлёбывании}
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    match: {chart_spacing: linear, chart_density: log}
    columns:
      capacity: {title: {en: Capacity factor, ru: Коэффициент нагрузки}, symbol: CAF_chart, unit: ft/s, above: 0}
    across: {chart_density: [0.2, 0.4, 0.6, 1, 1.5, 2, 3, 4, 5, 6, 8, 10]}
    rows:
      - {chart_spacing: 12, capacity: [0.3, 0.298, 0.295, 0.29, 0.285, 0.279, 0.267, 0.256, 0.248, 0.24, 0.229, 0.222]}
      - {chart_spacing: 18, capacity: [0.4, 0.398, 0.396, 0.394, 0.389, 0.383, 0.367, 0.351, 0.334, 0.318, 0.3, 0.285]}
      - {chart_spacing: 24, capacity: [0.445, 0.443, 0.441, 0.438, 0.433, 0.427, 0.411, 0.388, 0.364, 0.35, 0.33, 0.31]}
      - {chart_spacing: 36, capacity: [0.5, 0.497, 0.494, 0.49, 0.483, 0.475, 0.46, 0.435, 0.405, 0.385, 0.36, 0.335]}
      - {chart_spacing: 48, capacity: [0.53, 0.525, 0.521, 0.514, 0.507, 0.498, 0.479, 0.454, 0.425, 0.4, 0.37, 0.345]}

  dense_vapor_limits:
    title: {en: Limit of the capacity for dense vapor, ru: Предел производительности при большой плотности пара}
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    match: {DV: linear}
    columns:
      capacity: {title: {en: Capacity factor, ru: Коэффициент нагрузки}, symbol: CAF_lim, unit: ft/s, above: 0}
    rows:
      - {DV: 4, capacity: 0.47}
      - {DV: 4.5, capacity: 0.44}
      - {DV: 5, capacity: 0.406}
      - {DV: 6, capacity: 0.355}
      - {DV: 7, capacity: 0.313}
      - {DV: 8, capacity: 0.281}
      - {DV: 9, capacity: 0.247}
      - {DV: 10, capacity: 0.222}

  partly_open_valves:
    title: {en: Partly open valves, ru: Частично открытые клапаны}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    match: {valve_type: exact}
    columns:
      coefficient: {title: {en: Drop coefficient, ru: Коэффициент сопротивления}, symbol: K_1, above: 0}
    rows:
      - {valve_type: V-1, coefficient: 0.2}
      - {valve_type: V-4, coefficient: 0.1}

  open_flat_valves:
    title: {en: Fully open V-1 valves, ru: Полностью открытые клапаны V-1}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    match: {deck_inches: linear}
    columns:
      coefficient: {title: {en: Drop coefficient, ru: Коэффициент сопротивления}, symbol: K_2, above: 0}
    assumption:
      id: A4
      when: given(deck_thickness)
      en: Between the listed deck thicknesses the coefficient is interpolated linearly.
      ru: Между табличными толщинами полотна коэффициент интерполируется линейно.
    rows:
      - {deck_inches: 0.074, coefficient: 1.18}
      - {deck_inches: 0.104, coefficient: 0.95}
      - {deck_inches: 0.134, coefficient: 0.86}
      - {deck_inches: 0.187, coefficient: 0.67}
      - {deck_inches: 0.25, coefficient: 0.61}

  leakage_points:
    title: {en: Leakage point, ru: Начало провала}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    match: {valve_type: exact, leakage_depth: linear}
    columns:
      factor: {title: {en: Least hole factor, ru: Наименьший фактор скорости}, symbol: F_min, unit: ft/s, above: 0}
    across: {leakage_depth: [1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0]}
    rows:
      - {valve_type: V-1, factor: [0.35, 0.45, 0.53, 0.59, 0.69, 0.75, 0.82]}
      - {valve_type: V-4, factor: [0.63, 0.81, 0.97, 1.11, 1.24, 1.36, 1.48]}

  backup_limits:
    title: {en: Greatest backup by vapor density, ru: Допустимый уровень в переливе по плотности пара}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    match: {DV: floor}
    columns:
      share: {title: {en: Share of the spacing, ru: Доля расстояния между тарелками}, symbol: k_b, above: 0}
    rows:
      - {DV: 0, share: 0.6}
      - {DV: 1, share: 0.5}
      - {DV: 3, share: 0.4}
