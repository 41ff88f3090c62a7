# yaml-language-server: $schema=../schemas/pack.schema.json
# Figures 1-5 of appendix 2, redrawn from the equations of appendix 3. Lines 1-5 are numbered as in the standard.
charts:
  operating_diagram:
    title: {en: Region of efficient operation, ru: Область эффективной работы}
    ref: {en: appendix 2, ru: приложение 2}
    show: [tray_type, max_load_lines.tray_spacing]
    x: {value: weir_load, from: 0, to: 120}
    y: {value: velocity_factor, from: 0}
    lines:
      - {y: as_tsk_100.max_line, from: least_weir_load, to: greatest_weir_load, title: {en: "Maximum, TSK-100", ru: "Максимум, ТСК-100"}}
      - {y: as_tsk_200.max_line, from: least_weir_load, to: greatest_weir_load, title: {en: "Maximum, TSK-200", ru: "Максимум, ТСК-200"}}
      - {y: as_ts.max_line,      from: least_weir_load, to: greatest_weir_load, title: {en: "Maximum, TS", ru: "Максимум, ТС"}}
      - {y: as_tsk_100.min_line, from: least_weir_load, to: greatest_weir_load, title: {en: "Minimum, TSK-100 and TSK-200", ru: "Минимум, ТСК-100 и ТСК-200"}}
      - {y: as_ts.min_line,      from: least_weir_load, to: greatest_weir_load, title: {en: "Minimum, TS", ru: "Минимум, ТС"}}
      - {x: least_weir_load,    title: {en: Least weir load, ru: Наименьшая напряжённость слива}}
      - {x: greatest_weir_load, title: {en: Greatest weir load, ru: Наибольшая напряжённость слива}}
    region:
      title: {en: Region of this tray type, ru: Область данного типа тарелки}
      above: min_line
      below: max_line
      from: least_weir_load
      to: greatest_weir_load
    working_line: {from: min_velocity_factor, to: max_velocity_factor}

# The window shows where the tray works at all. (18) asks how wide that range is, so it is no boundary of it.
window:
  without: [turndown_range]
  # (18) looks only at the lower edge of the region. On the way down the weir gets higher and the valves close, and (15) may fail.
  least_load: 1 / required_turndown
  instead: trays_by_nearness

scenarios:
  as_ts: {title: {en: As TS, ru: Как ТС}, with: {tray_type: TS}}
  as_tsk_200: {title: {en: As TSK-200, ru: Как ТСК-200}, with: {tray_type: TSK-200}}
  as_tsk_100: {title: {en: As TSK-100, ru: Как ТСК-100}, with: {tray_type: TSK-100}}
