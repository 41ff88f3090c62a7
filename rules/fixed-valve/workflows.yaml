# yaml-language-server: $schema=../schemas/pack.schema.json
# The paper sets no limits, so there are no checks: a load outside its tests warns.
workflows:
  rating:
    title: {en: Rating, ru: Поверочный расчёт}
    summary: [vapor_velocity, f_factor, reynolds, weir_load, dry_resistance, dry_drop_pa]
    steps:
      - run: gas_data
      - title: {en: Pressure drop, ru: Гидравлическое сопротивление}
        compute: [f_factor, reynolds, dry_resistance, dry_drop_pa]
        note:
          - beside_verdict: true
            en: This is the dry drop only. The method gives no total drop and checks neither flooding nor weeping.
            ru: >-
              Это сопротивление только сухой тарелки. Полного сопротивления методика не даёт, захлёбывание и провал не
              проверяет.
          - when: not 0.053 <= free_area_fraction <= 0.106 or (given(weir_height) and not 40 <= weir_height <= 50)
            en: >-
              In the tests the stable range was widest, up to 5, at free areas of 0.053 to 0.106 with weirs of 40 to 50
              mm.
            ru: >-
              В опытах диапазон устойчивой работы был наибольшим (до 5) при свободном сечении 0,053–0,106 и порогах
              40–50 мм.
      - title: {en: Liquid load, ru: Нагрузка по жидкости}
        when: given(liquid_flow) or given(liquid_mass_flow)
        compute: [liquid_flow, weir_length, weir_load]
      - title: {en: The weir, ru: Сливной порог}
        when: given(weir_height)
        compute: [weir_height]
        warning:
          when: not 25 <= weir_height <= 50
          en: The weir is {weir_height} high; the paper tested 25 to 50 mm.
          ru: Высота порога {weir_height}; в статье исследованы пороги от 25 до 50 мм.

  measurement:
    title: {en: Coefficient from measured drops, ru: Обработка измерений}
    summary: [vapor_velocity, reynolds, measured_resistance, dry_resistance, resistance_ratio]
    steps:
      - run: gas_data
      - title: {en: Resistance coefficient, ru: Коэффициент сопротивления}
        compute: [measured_dry_drop, reynolds, measured_resistance, dry_resistance, resistance_ratio]

  gas_data:
    internal: true
    steps:
      - title: {en: The gas and the tray, ru: Газ и тарелка}
        compute: [diameter, vapor_density, vapor_viscosity, vapor_velocity, free_area_fraction, equivalent_diameter]
