# yaml-language-server: $schema=../schemas/pack.schema.json
# What must stay true of the coefficients, whoever edits them. "trayrules test" tries each point.
invariants:
  max_lines_keep_order:
    title: {en: More valves carry more vapor, ru: "Чем больше клапанов, тем выше допустимая нагрузка"}
    ref: {en: appendix 2, ru: приложение 2}
    vary: {tray_spacing: max_load_lines, weir_load: {from: 10, to: 100, count: 46}}
    require: as_ts.max_line < as_tsk_200.max_line < as_tsk_100.max_line

  max_lines_bend_down:
    title: {en: Every maximum line bends down, ru: Все линии максимальных нагрузок выпуклы вверх}
    ref: {en: appendix 3, ru: приложение 3}
    vary: {tray_spacing: max_load_lines, tray_type: choices}
    require: max_load_lines.a2 < 0

  region_is_open:
    title: {en: The minimum line stays below the maximum line, ru: Линия минимальных нагрузок ниже линии максимальных}
    ref: {en: appendix 3, ru: приложение 3}
    vary: {tray_spacing: max_load_lines, tray_type: choices, weir_load: {from: 10, to: 100, count: 46}}
    require: 0 < min_line < max_line
