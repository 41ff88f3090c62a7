# yaml-language-server: $schema=../schemas/pack.schema.json
# The working point on the chart of appendix 2, and where the working line through it leaves the region.
formulas:
  weir_load:
    title: {en: Weir load, ru: Напряжённость слива}
    symbol: L_v
    ref: (17)
    unit: m3/(m*h)
    value: liquid_flow / weir_length
    erratum:
      id: E4
      printed: {en: a/B in (17), ru: a/B в (17)}
      used: Q/B
      why: {en: It is (8) turned round., ru: Это следует из (8).}

  vapor_load:
    title: {en: Vapor load, ru: Паровая нагрузка}
    symbol: {en: V_load, ru: V_пр}
    ref: (6), (16), (22)
    unit: m3/s
    value: vapor_flow * sqrt(vapor_density / density_difference)

  velocity_factor:
    title: {en: Velocity factor, ru: Фактор скорости}
    symbol: y
    ref: (16), (22)
    unit: m/s
    value: vapor_load / (system_factor * working_area)

  max_line:
    title: {en: Maximum line at this weir load, ru: Линия максимальных нагрузок при данной напряжённости слива}
    symbol: {en: y_upper, ru: y_в}
    ref: {en: appendix 3, ru: приложение 3}
    unit: m/s
    empirical: true
    value: max_load_lines.a0 + max_load_lines.a1 * weir_load + max_load_lines.a2 * weir_load^2

  min_line:
    title: {en: Minimum line at this weir load, ru: Линия минимальных нагрузок при данной напряжённости слива}
    symbol: {en: y_lower, ru: y_н}
    ref: {en: appendix 3, ru: приложение 3}
    unit: m/s
    empirical: true
    cases:
      - when: weir_load <= min_load_lines.knee
        value: min_load_lines.slope * weir_load + min_load_lines.intercept
      - otherwise: min_load_lines.level

  # The working line, y = k·x, runs from the origin through the working point.
  working_slope:
    title: {en: Slope of the working line, ru: Наклон рабочей линии}
    symbol: k
    ref: (19)
    unit: (m/s)/(m3/(m*h))
    value: velocity_factor / weir_load

  max_line_crossing:
    title: {en: Where the working line meets the maximum line, ru: Пересечение рабочей линии с линией максимальных нагрузок}
    symbol: {en: x_upper, ru: x_в}
    ref: (23)
    unit: m3/(m*h)
    empirical: true
    value: >-
      2 * max_load_lines.a0 / (working_slope - max_load_lines.a1
      + sqrt((working_slope - max_load_lines.a1)^2 - 4 * max_load_lines.a2 * max_load_lines.a0))

  min_line_crossing:
    title: {en: Where the working line meets the minimum line, ru: Пересечение рабочей линии с линией минимальных нагрузок}
    symbol: {en: x_lower, ru: x_н}
    ref: (19)
    unit: m3/(m*h)
    empirical: true
    cases:
      - when: min_load_lines.level / working_slope > min_load_lines.knee
        value: min_load_lines.level / working_slope
      - otherwise: min_load_lines.intercept / (working_slope - min_load_lines.slope)

  crosses_region:
    title: {en: The working line crosses the region, ru: Рабочая линия пересекает область}
    ref: {en: section 3, ru: раздел 3}
    value: max(min_line_crossing, least_weir_load) <= min(max_line_crossing, greatest_weir_load)

  upper_limit:
    title: {en: What ends the range above, ru: Верхняя граница диапазона}
    ref: (23)
    choices:
      entrainment: {title: {en: entrainment, ru: унос}}
      weir_load: {title: {en: weir load, ru: слив}}
    cases:
      - when: not crosses_region
        value: absent
        reason: &misses
          en: The working line misses the operating region.
          ru: Рабочая линия не пересекает область эффективной работы.
        assumption:
          id: A4
          en: The standard is silent on a working line that misses the region. There is then no range, (18) and (23) are skipped and the section fails.
          ru: РТМ не рассматривает рабочую линию, проходящую мимо области. Диапазон тогда не определён, (18) и (23) не проверяются, сечение не проходит.
      - when: max_line_crossing <= greatest_weir_load
        value: entrainment
      - otherwise: weir_load
        assumption: &side_exit
          id: A3
          en: The lines are defined only between the least and the greatest weir load, so a working line that leaves through either side ends there.
          ru: Линии заданы только между наименьшей и наибольшей напряжённостью слива, поэтому рабочая линия, выходящая через боковую границу, на ней и заканчивается.

  lower_limit:
    title: {en: What ends the range below, ru: Нижняя граница диапазона}
    ref: (19)
    choices:
      weeping: {title: {en: weeping, ru: провал}}
      weir_load: {title: {en: weir load, ru: слив}}
    cases:
      - when: not crosses_region
        value: absent
        reason: *misses
      - when: min_line_crossing >= least_weir_load
        value: weeping
      - otherwise: weir_load
        assumption: *side_exit

  max_velocity_factor:
    title: {en: Greatest velocity factor, ru: Максимально допустимый фактор скорости}
    symbol: "[y]_max"
    ref: (23)
    unit: m/s
    cases:
      - when: upper_limit == 'entrainment'
        value: working_slope * max_line_crossing
      - otherwise: working_slope * greatest_weir_load

  min_velocity_factor:
    title: {en: Least velocity factor, ru: Минимально допустимый фактор скорости}
    symbol: "[y]_min"
    ref: (19)
    unit: m/s
    cases:
      - when: lower_limit == 'weeping'
        value: working_slope * min_line_crossing
      - otherwise: working_slope * least_weir_load

  turndown:
    title: {en: Turndown, ru: Диапазон эффективной работы}
    symbol: {en: n, ru: n_э}
    ref: (7), (19)
    value: velocity_factor / min_velocity_factor

  longest_weir:
    title: {en: Longest weir that keeps the required turndown, ru: Наибольший периметр слива при требуемом диапазоне}
    symbol: "[B]_max"
    ref: (17), (18)
    unit: m
    value: liquid_flow / (least_weir_load * required_turndown)

checks:
  operating_region:
    title: {en: Working point in the region, ru: Рабочая точка в области}
    ref: {en: section 3, ru: раздел 3}
    require: least_weir_load <= weir_load <= greatest_weir_load and min_line <= velocity_factor <= max_line
    advice:
      - when: weir_load < least_weir_load
        en: Too little liquid for this weir. Shorten the weir to {longest_weir} or less, by fewer passes or by blanking part of it. A larger column makes this worse.
        ru: Для такого слива мало жидкости. Сократите периметр слива до {longest_weir} или менее — уменьшите число потоков или заглушите часть слива. Увеличение диаметра не поможет.
      - when: weir_load > greatest_weir_load
        en: Too much liquid for this weir. Lengthen the weir, by more passes or a larger diameter.
        ru: Для такого слива много жидкости. Увеличьте периметр слива — число потоков или диаметр.
      - when: least_weir_load <= weir_load <= greatest_weir_load and velocity_factor > max_line
        en: The vapor entrains too much liquid. Take a larger working area or spacing, or a tray with more valves if there is one.
        ru: Унос выше допустимого. Увеличьте рабочее сечение или расстояние между тарелками либо, если можно, возьмите тарелку с большим числом клапанов.
      - when: least_weir_load <= weir_load <= greatest_weir_load and velocity_factor < min_line
        en: The tray weeps. Take a smaller diameter or blank part of the working area.
        ru: Тарелка работает с провалом. Уменьшите диаметр или заглушите часть рабочего сечения.

  turndown_range:
    title: {en: Turndown, ru: Диапазон работы}
    ref: (18)
    require: turndown >= required_turndown
    advice:
      - when: lower_limit == 'weir_load'
        en: At low load the weir runs short of liquid. Shorten the weir to {longest_weir} or less. A larger column makes this worse.
        ru: При снижении нагрузки не хватает жидкости на сливе. Сократите периметр слива до {longest_weir} или менее. Увеличение диаметра не поможет.
      - when: lower_limit == 'weeping'
        en: At low load the tray weeps. Take a smaller working area, with a larger spacing or more valves to carry the full load.
        ru: При снижении нагрузки начинается провал. Уменьшите рабочее сечение, а для полной нагрузки увеличьте расстояние между тарелками или число клапанов.

  vapor_capacity:
    title: {en: Vapor capacity, ru: Нагрузка по пару}
    ref: (23)
    require: velocity_factor <= max_velocity_factor
    advice:
      - when: upper_limit == 'entrainment'
        en: Lower both loads, or take a larger working area or spacing.
        ru: Снизьте обе нагрузки либо увеличьте рабочее сечение или расстояние между тарелками.
      - when: upper_limit == 'weir_load'
        en: The weir load ends the range before entrainment does. Lengthen the weir.
        ru: Диапазон ограничен напряжённостью слива, а не уносом. Увеличьте периметр слива.
