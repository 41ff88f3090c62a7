# yaml-language-server: $schema=../schemas/pack.schema.json
# The trays that design chooses from, and that a rating can name by diameter and modification.
#
# catalog-estimated.csv is an ESTIMATE. The tables of OST 26-02-536-78 were not available, so it is computed:
#   downcomer_area   8 % (1A), 14 % (1B), 10 % (2A), 16 % (2B) or 14 % (4) of the column's section, near other Soviet series
#   working_area     the section less twice the downcomer area
#   weir_length      the chords of the side downcomers; four passes add two diameters
#   slot_area        assumed: 15 % of the working area
#   valve areas      assumed: the slot area at a pitch of 100 mm, and half of it at 200 mm
#   downcomer_gap    assumed: 60 mm
# The assumed columns affect only the pressure drops and check (15).
tables:
  catalog:
    title: {en: Tray catalogue, ru: Каталог тарелок}
    ref: {en: an estimate, ru: оценка}
    notice:
      en: >-
        The tray catalogue is an estimate, not OST 26-02-536-78. Before you rely on this result, supply real trays with
        --table catalog=FILE.csv or "tables:" in the case; the pack's catalog-estimated.csv shows the columns.
      ru: >-
        Каталог тарелок — оценка, а не ОСТ 26-02-536-78. Прежде чем опираться на результат, задайте реальные тарелки:
        --table catalog=ФАЙЛ.csv или «tables:» в задании; столбцы — как в файле методики catalog-estimated.csv.
    match: {modification: exact, diameter: exact}
    columns:
      passes: {title: {en: Passes, ru: Количество потоков}, at_least: 1}
      working_area: {title: {en: Working area, ru: Рабочее сечение тарелки}, symbol: {en: S_w, ru: S_р}, unit: m2, above: 0}
      downcomer_area: {title: {en: Downcomer area, ru: Площадь сечения переливов}, symbol: {en: S_d, ru: S_п}, unit: m2, above: 0}
      weir_length: {title: {en: Weir length, ru: Периметр слива}, symbol: B, unit: m, above: 0}
      downcomer_gap: {title: {en: Narrowest gap of the downcomer, ru: Ширина наиболее узкого сечения перелива}, symbol: {en: a_d, ru: a_п}, unit: mm, above: 0}
      slot_area: {title: {en: Free area of the slots, ru: Свободное сечение щелей}, symbol: {en: f_s, ru: f_щ}, unit: m2, above: 0}
      valve_area_100: {title: {en: Valve area of TSK-100, ru: Сечение клапанов ТСК-100}, symbol: f_100, unit: m2, above: 0}
      valve_area_200: {title: {en: Valve area of TSK-200, ru: Сечение клапанов ТСК-200}, symbol: f_200, unit: m2, above: 0}
    file: catalog-estimated.csv

  standard_spacings:
    title: {en: Standard tray spacings, ru: Ряд расстояний между тарелками}
    ref: {en: section 2, ru: раздел 2}
    match: {tray_spacing: exact}
    rows: [{tray_spacing: 450}, {tray_spacing: 500}, {tray_spacing: 600}, {tray_spacing: 700}, {tray_spacing: 800}, {tray_spacing: 900}]

formulas:
  catalog_valve_area:
    title: {en: Valve area from the catalogue, ru: Сечение клапанов по каталогу}
    symbol: {en: f_cat, ru: f_кат}
    ref: {en: section 2, ru: раздел 2}
    unit: m2
    cases:
      - when: tray_type == 'TSK-100'
        value: catalog.valve_area_100
      - otherwise: catalog.valve_area_200
