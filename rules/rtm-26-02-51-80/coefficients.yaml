# yaml-language-server: $schema=../schemas/pack.schema.json
# The standard's numbers. Edit one, and the next run uses it. The weir crest's is in ../shared/crest.yaml.
constants:
  # Clause 1.3: the sides of the operating region
  least_weir_load:
    title: {en: Least weir load, ru: Наименьшая напряжённость слива}
    symbol: "[L_v]_min"
    ref: {en: appendix 3, ru: приложение 3}
    unit: m3/(m*h)
    value: 10
  greatest_weir_load:
    title: {en: Greatest weir load, ru: Наибольшая напряжённость слива}
    symbol: "[L_v]_max"
    ref: {en: appendix 3, ru: приложение 3}
    unit: m3/(m*h)
    value: 100

  # Clause 1.4.1: downcomer velocities
  w1_coefficient:
    title: {en: Coefficient of the first downcomer velocity, ru: Коэффициент первой скорости в переливе}
    symbol: c_1
    ref: 1.4.1 (1)
    value: 0.17
  w2_coefficient:
    title: {en: Coefficient of the second downcomer velocity, ru: Коэффициент второй скорости в переливе}
    symbol: c_2
    ref: 1.4.1 (2)
    value: 0.007
  w3_coefficient:
    title: {en: Coefficient of the third downcomer velocity, ru: Коэффициент третьей скорости в переливе}
    symbol: c_3
    ref: 1.4.1 (3)
    value: 0.000253

  # Clause 1.4.5: pressure drop
  dry_resistance:
    title: {en: Resistance coefficient of the dry tray, ru: Коэффициент сопротивления сухой тарелки}
    symbol: ξ
    ref: 1.4.5 (10)
    above: 0
    value: 4.5
  water_density:
    title: {en: Density of water, ru: Плотность воды}
    symbol: {en: ρ_w, ru: ρ_в}
    ref: {en: list of symbols, ru: условные обозначения}
    unit: kg/m3
    value: 1000
  valve_opening_load:
    title: {en: Slot load above which the valves take more vapor, ru: "Нагрузка щелей, выше которой растёт доля клапанов"}
    symbol: F_0
    ref: 1.4.5 (11a)
    unit: Pa^0.5
    value: 12.74
  high_load_share_slope:
    title: {en: "Slot share at high load, slope", ru: "Доля щелей при большой нагрузке, наклон"}
    symbol: p_1
    ref: 1.4.5 (11a)
    value: 0.09
  high_load_share_base:
    title: {en: "Slot share at high load, base", ru: "Доля щелей при большой нагрузке, свободный член"}
    symbol: q_1
    ref: 1.4.5 (11a)
    value: 0.55
  low_load_share_slope:
    title: {en: "Slot share at low load, slope", ru: "Доля щелей при малой нагрузке, наклон"}
    symbol: p_2
    ref: 1.4.5 (11a)
    value: 0.03
  low_load_share_base:
    title: {en: "Slot share at low load, base", ru: "Доля щелей при малой нагрузке, свободный член"}
    symbol: q_2
    ref: 1.4.5 (11a)
    value: 0.85
  static_liquid_head:
    title: {en: Constant part of the liquid head, ru: Постоянная часть напора жидкости}
    symbol: h_0
    ref: 1.4.5 (12)
    unit: mm
    value: 27
  vapor_head_coefficient:
    title: {en: Coefficient of the vapor term, ru: Коэффициент парового слагаемого}
    symbol: c_4
    ref: 1.4.5 (12)
    value: 0.02
  vapor_head_exponent:
    title: {en: Exponent of the vapor term, ru: Показатель парового слагаемого}
    symbol: m
    ref: 1.4.5 (12)
    value: 2.4
  high_weir_height:
    title: {en: Weir height at moderate weir loads, ru: Высота порога при умеренной напряжённости слива}
    symbol: h_1
    ref: 1.4.5
    unit: mm
    value: 40
  low_weir_height:
    title: {en: Weir height at high weir loads, ru: Высота порога при большой напряжённости слива}
    symbol: h_2
    ref: 1.4.5
    unit: mm
    value: 20
  low_weir_load:
    title: {en: Weir load above which the weir is lowered, ru: "Напряжённость слива, выше которой порог понижают"}
    symbol: L_h
    ref: 1.4.5
    unit: m3/(m*h)
    value: 80

  # Clauses 1.4.6 and 1.4.7: the downcomer
  downcomer_resistance:
    title: {en: Resistance coefficient of the downcomer, ru: Коэффициент сопротивления перелива}
    symbol: c_6
    ref: 1.4.6 (13)
    value: 19.3
  froth_factor:
    title: {en: Froth height over clear liquid height, ru: Отношение высоты пены к высоте светлой жидкости}
    symbol: c_7
    ref: 1.4.7 (14)
    value: 2
  element_height:
    title: {en: Height of an S element, ru: Высота S-образного элемента}
    symbol: h_S
    ref: 1.4.7
    unit: mm
    value: 80

  # Section 2: design
  recommended_weir_load:
    title: {en: Recommended greatest weir load, ru: Рекомендуемая максимальная напряжённость слива}
    symbol: "[L_v]"
    ref: {en: section 2, ru: раздел 2}
    unit: m3/(m*h)
    above: 0
    value: 80
  spare_share:
    title: {en: Margin that counts as spare, ru: "Запас, допускающий уменьшение диаметра"}
    symbol: ε
    ref: {en: "section 2, cases 2 and 3", ru: "раздел 2, случаи 2 и 3"}
    value: 10 %
  case_3_weir_load:
    title: {en: Weir load that decides case 3, ru: Граничная напряжённость слива в случае 3}
    symbol: L_3
    ref: {en: "section 2, case 3", ru: "раздел 2, случай 3"}
    unit: m3/(m*h)
    value: 15
  case_3_reading:
    title: {en: Side of that weir load on which case 3 applies, ru: С какой стороны от неё действует случай 3}
    ref: {en: "section 2, case 3", ru: "раздел 2, случай 3"}
    choices:
      above: {title: {en: above, ru: выше}}
      below: {title: {en: "below, as printed", ru: "ниже, как напечатано"}}
    value: above      # erratum E5

tables:
  system_factors:
    title: {en: System factor by service, ru: Коэффициент системы по назначению аппарата}
    ref: {en: table 3, ru: таблица 3}
    match: {system: exact}
    columns:
      factor: {title: {en: System factor, ru: Коэффициент системы}, symbol: {en: K_c, ru: К_с}, above: 0}
    rows:
      - {system: crude_atmospheric,     factor: 1.0,  title: {en: Atmospheric crude distillation, ru: Атмосферная перегонка нефти}}
      - {system: stabilization,         factor: 1.0,  title: {en: Stabilization, ru: Стабилизация}}
      - {system: gas_separation,        factor: 1.0,  title: {en: Separation of gases heavier than ethane, ru: "Разделение углеводородных газов (кроме легких типа метана, этана)"},
         aliases: [Разделение углеводородных газов]}
      - {system: fluorine_compounds,    factor: 0.9,  title: {en: Fluorine compounds, ru: Фтористые соединения}}
      - {system: hydrocarbon_absorber,  factor: 0.85, title: {en: Hydrocarbon absorber, ru: Углеводородный абсорбер}}
      - {system: hydrocarbon_stripper,  factor: 0.85, title: {en: Hydrocarbon stripper, ru: Углеводородный десорбер}}
      - {system: amine_regenerator,     factor: 0.85, title: {en: Amine regenerator, ru: Аминовый регенератор}}
      - {system: glycol_regenerator,    factor: 0.85, title: {en: Glycol regenerator, ru: Гликолевый регенератор}}
      - {system: vacuum_distillation,   factor: 0.7,  title: {en: Vacuum distillation of residue, ru: Вакуумная перегонка мазута}}
      - {system: amine_absorber,        factor: 0.7,  title: {en: Amine absorber, ru: Аминовый абсорбер}}
      - {system: glycol_absorber,       factor: 0.7,  title: {en: Glycol absorber, ru: Гликолевый абсорбер}}
      - {system: glycerine_solutions,   factor: 0.7,  title: {en: Glycerine solutions, ru: Растворы глицерина}}
      - {system: demethanizer,          factor: 0.7,  title: {en: Demethanizer, ru: Деметанизатор}}
      - {system: deethanizer,           factor: 0.7,  title: {en: Deethanizer, ru: Деэтанизатор}}
      - {system: mek_separation,        factor: 0.6,  title: {en: Methyl ethyl ketone separation, ru: Разделение метилэтилкетона}, aliases: [MEK, МЭК]}

  aeration:
    title: {en: Aeration of the liquid, ru: Аэрация жидкости}
    ref: 1.4.5 (12)
    match: {tray_type: exact}
    columns:
      factor: {title: {en: Aeration factor, ru: Коэффициент аэрации}, symbol: {en: K_r, ru: К_г}, above: 0}
    rows:
      - {tray_type: TS,      factor: 1.0}
      - {tray_type: TSK-200, factor: 0.5}
      - {tray_type: TSK-100, factor: 0.5}

  # y = a0 + a1·x + a2·x², with the weir load as x and the velocity factor as y
  max_load_lines:
    title: {en: Line of maximum load, ru: Линия максимально допустимых нагрузок}
    ref: {en: appendix 3, ru: приложение 3}
    match: {tray_spacing: floor, tray_type: exact}
    columns:
      a0: {title: {en: Constant term, ru: Свободный член}, symbol: a_0}
      a1: {title: {en: Linear coefficient, ru: Коэффициент при x}, symbol: a_1}
      a2: {title: {en: Square coefficient, ru: Коэффициент при x²}, symbol: a_2}
    assumption:
      id: A2
      when: max_load_lines.tray_spacing < tray_spacing < 800
      en: There are charts for spacings of 450, 500, 600, 700 and 800 mm or more. Between them the next lower chart is used; (3) and (15) take the real spacing.
      ru: Графики даны для расстояний 450, 500, 600, 700 и от 800 мм. Между ними берётся ближайший меньший график; в (3) и (15) входит фактическое расстояние.
    note:
      when: max_load_lines.tray_spacing < tray_spacing < 800
      en: There is no chart for a spacing of {tray_spacing}, so the one for {max_load_lines.tray_spacing} is used.
      ru: Для расстояния {tray_spacing} графика нет; взят график для {max_load_lines.tray_spacing}.
    rows:
      - tray_spacing: 450
        tray_type: TS
        a0: 0.0498
        a1: 0.0008583
        a2: -0.0000098
        erratum:
          id: E1
          printed: {en: "+0.0000098·x² for TS at 450 mm", ru: "+0,0000098·x² для ТС при 450 мм"}
          used: {en: "−0.0000098·x²", ru: "−0,0000098·x²"}
          why:
            en: All 14 other lines bend down. With a plus, a tray with no valves would carry almost four times the load of TSK-100 at x = 100.
            ru: Остальные 14 линий выпуклы вверх. С плюсом тарелка без клапанов при x = 100 несла бы почти вчетверо большую нагрузку, чем ТСК-100.
      - {tray_spacing: 450, tray_type: TSK-200, a0: 0.0661,    a1: 0.0007874, a2: -0.0000097}
      - {tray_spacing: 450, tray_type: TSK-100, a0: 0.0829999, a1: 0.0006916, a2: -0.0000091}
      - {tray_spacing: 500, tray_type: TS,      a0: 0.0589,    a1: 0.0007749, a2: -0.0000087}
      - {tray_spacing: 500, tray_type: TSK-200, a0: 0.083666,  a1: 0.0007499, a2: -0.0000091}
      - {tray_spacing: 500, tray_type: TSK-100, a0: 0.111333,  a1: 0.0006,    a2: -0.0000083}
      - {tray_spacing: 600, tray_type: TS,      a0: 0.06806,   a1: 0.0006375, a2: -0.0000072}
      - {tray_spacing: 600, tray_type: TSK-200, a0: 0.1025,    a1: 0.0006249, a2: -0.0000074}
      - {tray_spacing: 600, tray_type: TSK-100, a0: 0.1216999, a1: 0.0012624, a2: -0.0000132}
      - {tray_spacing: 700, tray_type: TS,      a0: 0.0569,    a1: 0.0014958, a2: -0.0000145}
      - {tray_spacing: 700, tray_type: TSK-200, a0: 0.0937999, a1: 0.0014666, a2: -0.0000146}
      - {tray_spacing: 700, tray_type: TSK-100, a0: 0.1340999, a1: 0.0013291, a2: -0.0000139}
      - {tray_spacing: 800, tray_type: TS,      a0: 0.0609999, a1: 0.00155,   a2: -0.0000149}
      - {tray_spacing: 800, tray_type: TSK-200, a0: 0.1041999, a1: 0.0014249, a2: -0.0000144}
      - {tray_spacing: 800, tray_type: TSK-100, a0: 0.1427999, a1: 0.0014749, a2: -0.0000154}

  # y = slope·x + intercept up to the knee, and the level beyond it
  min_load_lines:
    title: {en: Line of minimum load, ru: Линия минимально допустимых нагрузок}
    ref: {en: appendix 3, ru: приложение 3}
    match: {tray_type: exact}
    columns:
      slope: {title: {en: Slope, ru: Наклон}, symbol: a}
      intercept: {title: {en: Intercept, ru: Свободный член}, symbol: b, unit: m/s}
      knee: {title: {en: Weir load at the knee, ru: Напряжённость слива в изломе}, symbol: x_0, unit: m3/(m*h)}
      level: {title: {en: Level beyond the knee, ru: Уровень за изломом}, symbol: y_0, unit: m/s}
    rows:
      - {tray_type: TS,      slope: -0.00114, intercept: 0.05, knee: 27.3, level: 0.019}
      - {tray_type: TSK-200, slope: -0.00114, intercept: 0.05, knee: 21.3, level: 0.026}
      - {tray_type: TSK-100, slope: -0.00114, intercept: 0.05, knee: 21.3, level: 0.026}
