# yaml-language-server: $schema=../schemas/pack.schema.json
# Trays of one, two and four passes, from the diameter and the downcomer area. A pack includes it in place of
# chords.yaml, and defines most_passes, tray_spacing, tray_drop_pa and the workflow tray_rating.
# Two trays alternate: one drains at the sides, the next, "central", at the centre or off it. Both have downcomers of
# the same total area. Distances are from the column's axis.
since: 0.2.0
include: [downcomer-segment]

inputs:
  passes:
    title: {en: Passes, ru: Число потоков}
    symbol: {en: N_p, ru: n_п}
    at_least: 1
    at_most: 4
    whole: true
    default: 1
    impossible:
      when: passes == 3
      en: Trays of three passes are not covered. Give 1, 2 or 4.
      ru: Трёхпоточные тарелки не рассчитываются. Задайте 1, 2 или 4.

  weir_length:
    title: {en: Weir length, ru: Периметр слива}
    symbol: {en: l_w, ru: B}
    unit: m
    above: 0
    at_most: if(passes == 1, most_passes, passes) * in_unit(diameter, 'm')
    warning:
      - when: weir_length > 40
        en: A weir of {weir_length} is implausibly long. A bare number is in m.
        ru: Периметр слива {weir_length} неправдоподобно велик. Число без единицы читается в м.
      - when: passes == 1 and given(weir_length) and given(diameter) and in_unit(diameter, 'm') < weir_length <= 40
        en: A weir of {weir_length} is longer than the diameter, so it needs several passes. A bare number is in m.
        ru: Периметр слива {weir_length} больше диаметра, что возможно лишь при нескольких потоках. Без единицы он читается в м.
    default: side_chords
    why:
      en: The weir of one pass is no longer than the diameter; for more, give passes. A bare weir length is in m, a bare diameter in mm.
      ru: Порог одного потока не длиннее диаметра; если потоков больше, задайте «Число потоков» (passes). Без единицы периметр слива читается в м, диаметр в мм.
    impossible:
      when: weir_length > 150
      en: No tray has a weir of {weir_length}. A bare number is in m, not mm.
      ru: Периметра слива {weir_length} не бывает. Число без единицы читается в м, а не в мм.

  central_weir_length:
    title: {en: Weir length of the central tray, ru: Периметр слива тарелки с центральным переливом}
    symbol: {en: l_wc, ru: B_ц}
    unit: m
    above: 0
    at_most: 4 * in_unit(diameter, 'm')
    default: central_chords
    why:
      en: It is the length of all the weirs of that tray. A bare number is in m.
      ru: Это длина всех порогов этой тарелки. Число без единицы читается в м.

  pass_rule:
    title: {en: When a design adds passes, ru: Когда добавлять потоки}
    choices:
      if_needed: {title: {en: only if no one-pass tray serves, ru: только если однопоточная тарелка не подходит}}
      weir_load: {title: {en: to keep the weir load within its limit, ru: чтобы не превысить напряжённость слива}}
    default: if_needed

constants:
  pass_round:
    title: {en: Trays tried, ru: Перебираемые тарелки}
    ref: {en: this pack's choice, ru: принято в пакете}
    choices:
      first: {title: {en: first choice, ru: в первую очередь}}
      second: {title: {en: with added passes, ru: с добавленными потоками}}
    value: first

  least_two_pass_diameter:
    title: {en: Least diameter for two passes, ru: Наименьший диаметр для двух потоков}
    symbol: D_2p
    ref: {en: Aspen Plus help, ru: справка Aspen Plus}
    unit: mm
    value: 5 ft

  least_four_pass_diameter:
    title: {en: Least diameter for four passes, ru: Наименьший диаметр для четырёх потоков}
    symbol: D_4p
    ref: {en: Aspen Plus help, ru: справка Aspen Plus}
    unit: mm
    value: 10 ft

tables:
  weir_load_limits:
    title: {en: Greatest weir load, ru: Допустимая напряжённость слива}
    ref: {en: "Resetarits and Ogundeji, 2009, by the Aspen Plus help", ru: "Резетаритс и Огундеджи, 2009, по справке Aspen Plus"}
    match: {weir_limit_spacing: linear}
    columns:
      limit: {title: {en: Greatest weir load, ru: Допустимая напряжённость слива}, symbol: "[q]", unit: gpm/in}
    rows:
      - {weir_limit_spacing: 12, limit: 3}
      - {weir_limit_spacing: 15, limit: 5}
      - {weir_limit_spacing: 18, limit: 8}
      - {weir_limit_spacing: 21, limit: 10}
      - {weir_limit_spacing: 24, limit: 13}

functions:
  chord_at:
    title: {en: Chord, ru: Хорда}
    symbol: c
    ref: {en: geometry, ru: геометрия}
    arguments:
      offset: {title: {en: Distance from the axis, ru: Расстояние от оси}, symbol: x, unit: m}
    unit: m
    value: 2 * sqrt(column_radius^2 - offset^2)

  area_within:
    title: {en: Area between the axis and a chord, ru: Площадь между осью и хордой}
    symbol: S
    ref: {en: geometry, ru: геометрия}
    arguments:
      offset: {title: {en: Distance from the axis, ru: Расстояние от оси}, symbol: x, unit: m}
    unit: m2
    value: offset * sqrt(column_radius^2 - offset^2) + column_radius^2 * asin(offset / column_radius)

formulas:
  column_radius:
    title: {en: Radius of the column, ru: Радиус колонны}
    symbol: R
    ref: {en: geometry, ru: геометрия}
    unit: m
    value: in_unit(diameter, 'm') / 2

  # Each side downcomer has 1/2 of the area with two passes, and 1/4 with four.
  side_offset:
    title: {en: Distance to a side weir, ru: Расстояние до бокового порога}
    symbol: {en: x_s, ru: x_б}
    ref: {en: geometry, ru: геометрия}
    unit: m
    solve: column_area / 2 - area_within(side_offset) == downcomer_area / passes
    between: [0, column_radius]
    assumption:
      id: S5
      en: >-
        The geometry of several passes is derived, for straight downcomers. Every pass is taken to carry the same
        liquid, and the vapor to divide by area.
      ru: >-
        Геометрия многопоточных тарелок выведена для прямых переливов. Принято, что жидкость делится между потоками
        поровну, а пар пропорционально площади.

  # The centre downcomer has all of the area with two passes, and 1/2 with four.
  centre_offset:
    title: {en: Half-width of the centre downcomer, ru: Полуширина центрального перелива}
    symbol: {en: x_c, ru: x_ц}
    ref: {en: geometry, ru: геометрия}
    unit: m
    solve: area_within(centre_offset) == downcomer_area / passes
    between: [0, column_radius]

  # With four passes, an off-centre downcomer has 1/2 of the area, and lies where both flow paths are equal.
  inner_offset:
    title: {en: Distance to the inner off-centre weir, ru: Расстояние до внутреннего порога смещённого перелива}
    symbol: a
    ref: {en: geometry, ru: геометрия}
    unit: m
    solve: area_within(outer_offset) - area_within(inner_offset) == downcomer_area / 2
    between: [centre_offset, (centre_offset + side_offset) / 2]

  outer_offset:
    title: {en: Distance to the outer off-centre weir, ru: Расстояние до наружного порога смещённого перелива}
    symbol: b
    ref: {en: geometry, ru: геометрия}
    unit: m
    value: side_offset + centre_offset - inner_offset

  side_chords:
    title: {en: Weirs of the side tray, ru: Пороги тарелки с боковыми переливами}
    symbol: {en: l_s, ru: l_б}
    ref: {en: geometry, ru: геометрия}
    unit: m
    cases:
      - when: passes == 1
        value: chord_length
      - when: passes == 2
        value: 2 * chord_at(side_offset)
      - otherwise: 2 * chord_at(side_offset) + 2 * chord_at(centre_offset)

  central_chords:
    title: {en: Weirs of the central tray, ru: Пороги тарелки с центральным переливом}
    symbol: {en: l_c, ru: l_ц}
    ref: {en: geometry, ru: геометрия}
    unit: m
    cases:
      - when: passes == 4
        value: 2 * chord_at(inner_offset) + 2 * chord_at(outer_offset)
      - otherwise: 2 * chord_at(centre_offset)

  pass_length:
    title: {en: Flow path of one pass, ru: Длина пути жидкости в одном потоке}
    symbol: {en: l_p, ru: l_п}
    ref: {en: geometry, ru: геометрия}
    unit: m
    cases:
      - when: passes == 4
        value: inner_offset - centre_offset
      - otherwise: side_offset - centre_offset

  weir_limit_spacing:
    title: {en: Spacing for the limit of the weir load, ru: Расстояние для предела напряжённости слива}
    symbol: H_q
    unit: in
    value: min(max(in_unit(tray_spacing, 'in'), 12), 24)
    warning:
      when: in_unit(tray_spacing, 'in') < 12
      en: The limits of the weir load start at a spacing of 12 in. That of 12 in is used.
      ru: Пределы напряжённости слива начинаются с расстояния 305 мм. Принят предел для него.

  pass_weir_load:
    title: {en: Weir load, ru: Напряжённость слива}
    symbol: q
    unit: gpm/in
    value: in_unit(liquid_flow, 'gpm') / in_unit(weir_length, 'in')

  # A design tries one pass first, unless the case gives the passes or asks for more.
  is_tried_in_round:
    title: {en: The tray is tried in this round, ru: Тарелка перебирается в эту очередь}
    cases:
      - when: passes == 1
        value: pass_round == 'first'
      - when: diameter < if(passes == 2, least_two_pass_diameter, least_four_pass_diameter)
        value: "false"
      - when: given(passes) or pass_rule == 'weir_load'
        value: pass_round == 'first'
      - otherwise: pass_round == 'second'

  mean_tray_drop:
    title: {en: Mean drop of the trays that alternate, ru: Среднее сопротивление чередующихся тарелок}
    symbol: {en: ΔP_m, ru: ΔP_ср}
    unit: Pa
    cases:
      - when: passes == 1
        value: tray_drop_pa
      - otherwise: (tray_drop_pa + central.tray_drop_pa) / 2

checks:
  weir_load_range:
    title: {en: Weir load, ru: Напряжённость слива}
    ref: {en: Resetarits and Ogundeji, ru: Резетаритс и Огундеджи}
    require: pass_weir_load <= weir_load_limits.limit
    advice:
      en: Take more passes, a longer weir or a larger spacing.
      ru: Увеличьте число потоков, периметр слива или расстояние между тарелками.

scenarios:
  central:
    title: {en: Central downcomer, ru: Центральный перелив}
    with: {weir_length: central_weir_length}

workflows:
  weir_rating:
    internal: true
    steps:
      - when: given(pass_rule) and pass_rule == 'weir_load'
        steps:
          - title: {en: Weir load, ru: Напряжённость слива}
            compute: [pass_weir_load, weir_load_limits.limit]
            check: weir_load_range

  central_rating:
    internal: true
    steps:
      - when: passes > 1
        in: central
        compute: weir_length
        steps: [{run: tray_rating}, {run: weir_rating}]

  both_trays:
    internal: true
    steps: [{run: tray_rating}, {run: weir_rating}, {run: central_rating}]

invariants:
  least_diameters_are_as_published:
    title: {en: The least diameters for passes are as published, ru: Наименьшие диаметры для потоков равны опубликованным}
    ref: {en: Aspen Plus help, ru: справка Aspen Plus}
    require: in_unit(least_two_pass_diameter, 'ft') == 5 and in_unit(least_four_pass_diameter, 'ft') == 10
