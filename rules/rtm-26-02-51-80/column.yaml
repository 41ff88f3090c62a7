# yaml-language-server: $schema=../schemas/pack.schema.json
# The column as it is built. Clause 1.2 rates a column where its loads change, as at feeds and draws; the totals are in
# ../shared/totals.yaml.
since: 0.2.0

column:
  tray: [diameter, modification, tray_type, tray_spacing]
  same: [working_area, downcomer_area, weir_length, downcomer_gap, slot_area, valve_area, central_weir_length,
         central_downcomer_area, central_downcomer_gap]

searches:
  range_tray:
    title: {en: Smallest tray for a range of stages, ru: Наименьшая тарелка для участка}
    vary: {diameter: catalog, tray_spacing: standard_spacings, modification: catalog, tray_type: choices}
    run: tray_rating

formulas:
  mean_tray_drop:
    title: {en: Mean drop of the trays that alternate, ru: Среднее сопротивление чередующихся тарелок}
    symbol: {en: ΔP_m, ru: ΔP_ср}
    unit: Pa
    cases:
      - when: given(central_weir_length)
        value: (tray_drop_pa + central.tray_drop_pa) / 2
      - otherwise: tray_drop_pa

workflows:
  built_tray:
    internal: true
    steps:
      - run: process_data
      - steps: [{run: tray_data}, {run: tray_rating}]
        note:
          when: passes > 1
          en: The catalogue gives side downcomers only. Rate the tray with the central downcomer once its sizes are known.
          ru: В каталоге даны только боковые переливы. Тарелку с центральным переливом проверьте, когда будут известны её размеры.
