# yaml-language-server: $schema=../schemas/pack.schema.json
# Section 2: the design calculation, in the standard's order. Every tray is judged by the rating's own formulas and checks.
workflows:
  design:
    title: {en: Design, ru: Проектный расчёт}
    ref: {en: section 2, ru: раздел 2}
    summary: [diameter, modification, tray_type, tray_spacing, weir_load, turndown, tray_drop, tray_drop_pa]
    ignores: [working_area, downcomer_area, weir_length, downcomer_gap, slot_area, valve_area,
              central_weir_length, central_downcomer_area, central_downcomer_gap]
    steps:
      - run: process_data
      - when: given(tray_spacing)
        run: design_at_spacing
      - when: not given(tray_spacing)
        list: spacings
        steps:
          - adopt: best_spacing
            note:
              en: No spacing was given. The result is for {tray_spacing}, the least that gives the smallest column; give tray_spacing to choose another.
              ru: Расстояние между тарелками не задано. Результат дан для {tray_spacing} — наименьшего при наименьшем диаметре; чтобы выбрать другое, задайте «Расстояние между тарелками» (tray_spacing).
            run: design_at_spacing
    across_sections:
      title: {en: One diameter for the whole column, ru: Единый диаметр колонны}
      common: {diameter: catalog}
      find: tray_at_diameter
      each: {tray_spacing: standard_spacings}
    range_trays: {find: range_tray, common: diameter, rate: built_tray}

  design_at_spacing:
    internal: true
    steps:
      - title: {en: "Stage 1: the least downcomer, working area and weir", ru: "Этап 1: минимальные сечение перелива, рабочее сечение и периметр слива"}
        ref: (1)-(6), (8)
        compute: [tray_spacing, min_downcomer_area, min_working_area, min_weir_length]

      - title: {en: The tray of each modification, ru: Тарелка каждой модификации}
        ref: {en: section 2, ru: раздел 2}
        compute: design_diameter      # by the search "modifications", below

      - when: exists(design_diameter)
        title: {en: The chosen tray, ru: Выбранная тарелка}
        adopt: modifications.tray
        note:
          when: passes > 1
          en: The catalogue gives side downcomers only. Rate the tray with the central downcomer once its sizes are known.
          ru: В каталоге даны только боковые переливы. Тарелку с центральным переливом проверьте, когда будут известны её размеры.
        steps: [{run: tray_data}, {run: tray_rating}]

      - title: {en: "Beyond the standard: the whole catalogue", ru: "Сверх РТМ: перебор всего каталога"}
        compute: smallest_passing_diameter
        list: alternatives
        warning:
          when: smallest_passing_diameter < design_diameter
          en: >-
            A smaller tray passes every check than the standard's procedure finds: {smallest.diameter}, modification
            {smallest.modification}, {smallest.tray_type}.
          ru: >-
            Всем проверкам удовлетворяет тарелка меньше найденной по РТМ: {smallest.diameter}, модификация
            {smallest.modification}, {smallest.tray_type}.

      - when: not exists(design_diameter)
        check: tray_found
        steps:
          - when: not exists(smallest)
            in: nearest
            steps: [{run: tray_data}, {run: tray_rating}]

searches:
  modifications:
    title: {en: Modifications, ru: Модификации}
    ref: {en: section 2, ru: раздел 2}
    assumption:
      id: A6
      en: >-
        The standard does not say how its modifications combine. Each is designed apart, one that cannot meet a minimum drops
        out, and the smallest diameter wins; a tie goes to the modification whose name comes first.
      ru: >-
        РТМ не говорит, как сочетать модификации. Каждая рассчитывается отдельно, не достигающая какого-либо минимума
        выбывает, выбирается наименьший диаметр; при равенстве — первая по обозначению.
    vary: {modification: catalog}
    order_by: tray.diameter
    keep: all
    steps:
      - when: not given(diameter)
        title: {en: "Stage 1: the first approximation", ru: "Этап 1: первое приближение"}
        compute: [downcomer_diameter, area_diameter, weir_diameter, first_diameter]
      - when: not given(diameter) and exists(first_diameter)
        title: {en: "Stage 2: can the diameter be reduced?", ru: "Этап 2: можно ли уменьшить диаметр?"}
        compute: [design_case, start_diameter]
      - when: given(diameter) or exists(first_diameter)
        title: {en: "Stage 3: the tray type, and enlargement until all checks hold", ru: "Этап 3: тип тарелки и увеличение диаметра до выполнения всех условий"}
        ref: (15), (18)
        compute: tray.diameter

  # Stage 1: the smallest tray of the modification that meets each minimum
  enough_downcomer:
    title: {en: Smallest tray with enough downcomer, ru: Наименьшая тарелка с достаточным переливом}
    vary: {diameter: catalog}
    within: modification
    where: catalog.downcomer_area >= min_downcomer_area

  enough_area:
    title: {en: Smallest tray with enough working area, ru: Наименьшая тарелка с достаточным рабочим сечением}
    vary: {diameter: catalog}
    within: modification
    where: catalog.working_area >= min_working_area

  enough_weir:
    title: {en: Smallest tray with enough weir, ru: Наименьшая тарелка с достаточным сливом}
    vary: {diameter: catalog}
    within: modification
    where: catalog.weir_length >= min_weir_length

  # Stage 2: a reduced tray must keep its working point in the widest region, that of TSK-100
  smallest_reduced:
    title: {en: Smallest tray below D′ that holds, ru: Наименьшая допустимая тарелка меньше D′}
    vary: {diameter: catalog}
    within: modification
    with: {tray_type: TSK-100}
    where: diameter < first_diameter
    check: [operating_region, downcomer_capacity]

  next_smaller:
    title: {en: Next size below D′, ru: Ближайший размер меньше D′}
    vary: {diameter: catalog}
    within: modification
    where: diameter < first_diameter
    order_by: {descending: diameter}

  next_reduced:
    title: {en: "The next size, if it holds", ru: "Ближайший меньший размер, если он допустим"}
    vary: {diameter: catalog}
    within: modification
    with: {tray_type: TSK-100}
    where: diameter == next_smaller.diameter
    check: [operating_region, downcomer_capacity]

  # Stage 3: TS, TSK-200 and TSK-100 in turn, then the next diameter
  tray:
    title: {en: First tray that passes all checks, ru: "Первая тарелка, проходящая все проверки"}
    vary: {diameter: catalog, tray_type: choices}
    within: modification
    where: given(diameter) or diameter >= start_diameter
    run: tray_rating

scenarios:
  point_a:
    title: {en: Point A, ru: Точка А}
    ref: {en: figure 6, ru: черт. 6}
    with: {weir_load: recommended_weir_load, tray_type: TSK-100}

  at_first:
    title: {en: At the first approximation, ru: При первом приближении}
    with: {diameter: first_diameter}

formulas:
  # Stage 1. The least downcomer area, (5), is in downcomer.yaml.
  min_working_area:
    title: {en: Least working area, ru: Минимально допустимое рабочее сечение}
    symbol: {en: "[S_w]_min", ru: "[S_р]_min"}
    ref: (6)
    unit: m2
    value: vapor_load / (system_factor * point_a.max_line)

  min_weir_length:
    title: {en: Least weir length, ru: Минимально допустимый периметр слива}
    symbol: "[B]_min"
    ref: (8)
    unit: m
    value: liquid_flow / recommended_weir_load

  downcomer_diameter:
    title: {en: Diameter by the downcomer, ru: Диаметр по сечению перелива}
    symbol: D_1
    ref: {en: section 2, ru: раздел 2}
    unit: mm
    value: enough_downcomer.diameter

  area_diameter:
    title: {en: Diameter by the working area, ru: Диаметр по рабочему сечению}
    symbol: D_2
    ref: {en: section 2, ru: раздел 2}
    unit: mm
    value: enough_area.diameter

  weir_diameter:
    title: {en: Diameter by the weir, ru: Диаметр по периметру слива}
    symbol: D_3
    ref: {en: section 2, ru: раздел 2}
    unit: mm
    value: enough_weir.diameter

  first_diameter:
    title: {en: First approximation, ru: Первое приближение}
    symbol: D′
    ref: {en: section 2, ru: раздел 2}
    unit: mm
    value: max(downcomer_diameter, area_diameter, weir_diameter)

  # Stage 2
  spare_downcomer:
    title: {en: The downcomer has some to spare, ru: Есть запас по сечению перелива}
    ref: {en: section 2, ru: раздел 2}
    value: at_first.catalog.downcomer_area > (1 + spare_share) * min_downcomer_area

  spare_area:
    title: {en: The working area has some to spare, ru: Есть запас по рабочему сечению}
    ref: {en: section 2, ru: раздел 2}
    value: at_first.catalog.working_area > (1 + spare_share) * min_working_area

  spare_weir:
    title: {en: The weir has some to spare, ru: Есть запас по периметру слива}
    ref: {en: section 2, ru: раздел 2}
    value: at_first.catalog.weir_length > (1 + spare_share) * min_weir_length

  weir_load_allows_reduction:
    title: {en: The weir load allows case 3, ru: Напряжённость слива допускает случай 3}
    ref: {en: "section 2, case 3", ru: "раздел 2, случай 3"}
    cases:
      - when: case_3_reading == 'above'
        value: at_first.weir_load > case_3_weir_load
        erratum:
          id: E5
          printed: {en: a weir load below 15 in design case 3, ru: напряжённость слива меньше 15 в случае 3 проектного расчёта}
          used: {en: "above 15 (the constant case_3_reading switches it)", ru: больше 15 (переключается константой case_3_reading)}
          why:
            en: From a spacing of 600 mm the TSK-100 line lies above point A only between weir loads of about 15 and 80, so only there can a smaller tray fit.
            ru: При расстоянии от 600 мм линия ТСК-100 выше точки А лишь при напряжённости примерно от 15 до 80, и только там может подойти меньшая тарелка.
      - otherwise: at_first.weir_load < case_3_weir_load

  design_case:
    title: {en: The case that applies, ru: Расчётный случай}
    ref: {en: section 2, ru: раздел 2}
    choices:
      downcomer: {title: {en: "case 1, the downcomer governs", ru: "случай 1, определяет перелив"}}
      weir: {title: {en: "case 2, the weir governs", ru: "случай 2, определяет периметр слива"}}
      area: {title: {en: "case 3, the working area governs", ru: "случай 3, определяет рабочее сечение"}}
      none: {title: {en: "none, so D′ stands", ru: "никакой, принимается D′"}}
    cases:
      - when: downcomer_diameter == first_diameter
        value: downcomer
      - when: weir_diameter == first_diameter and spare_downcomer and spare_area
        value: weir
      - when: area_diameter == first_diameter and spare_weir and spare_downcomer and weir_load_allows_reduction
        value: area
      - otherwise: none

  start_diameter:
    title: {en: Diameter for the further calculation, ru: Диаметр для дальнейшего расчёта}
    symbol: D″
    ref: {en: section 2, ru: раздел 2}
    unit: mm
    cases:
      - when: design_case == 'weir' and exists(smallest_reduced)
        value: smallest_reduced.diameter
      - when: design_case == 'area' and exists(next_reduced)
        value: next_reduced.diameter
      - otherwise: first_diameter

  # The result
  design_diameter:
    title: {en: Diameter by the standard, ru: Диаметр по РТМ}
    symbol: {en: D_RTM, ru: D_РТМ}
    ref: {en: section 2, ru: раздел 2}
    unit: mm
    value: modifications.tray.diameter

checks:
  tray_found:
    title: {en: The procedure finds a tray, ru: Тарелка по РТМ найдена}
    ref: {en: section 2, ru: раздел 2}
    require: exists(design_diameter)
    advice:
      - when: exists(smallest)
        en: >-
          Only the search of the whole catalogue finds one: {smallest.diameter}, modification {smallest.modification},
          {smallest.tray_type}. To take it, give that diameter.
        ru: >-
          Тарелку находит только перебор всего каталога: {smallest.diameter}, модификация {smallest.modification},
          {smallest.tray_type}. Чтобы принять её, задайте этот диаметр.
      - when: not exists(smallest)
        en: >-
          No tray in the catalogue passes. The nearest miss is {nearest.diameter}, modification {nearest.modification},
          {nearest.tray_type}.
        ru: >-
          Ни одна тарелка каталога не проходит. Ближе всех {nearest.diameter}, модификация {nearest.modification},
          {nearest.tray_type}.
      - when: given(diameter) or given(modification) or given(passes) or given(tray_type)
        en: Only trays with the diameter, modification, passes or type that the case gives were tried.
        ru: Рассмотрены только тарелки с заданными диаметром, модификацией, числом потоков или типом.
