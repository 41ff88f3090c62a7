# yaml-language-server: $schema=../schemas/pack.schema.json
# The coefficients. That of the crest is in ../shared/crest.yaml.
constants:
  usual_aeration:
    title: {en: "Aeration factor, middle of its range", ru: "Коэффициент аэрации, середина диапазона"}
    symbol: K_0
    ref: {en: this pack's choice, ru: принято в пакете}
    value: 0.58

  combined_factor:
    title: {en: Factor of the combined formula, ru: Множитель обобщённой формулы}
    symbol: c_1
    ref: (VII.7)
    value: 0.6666666666666666

  resistance_addend:
    title: {en: Addend to the resistance coefficient, ru: Добавка к коэффициенту сопротивления}
    symbol: c_2
    ref: (VII.7)
    value: 0.5

  surface_share:
    title: {en: Share of the drop from surface tension, ru: Доля сопротивления сил поверхностного натяжения}
    symbol: c_3
    ref: (VII.7)
    value: 0.5

  least_liquid_depth:
    title: {en: Least depth of liquid, ru: Наименьшая высота слоя жидкости}
    symbol: h_min
    ref: {en: textbook, ru: учебник}
    unit: mm
    value: 40

  weirless_crest:
    title: {en: Liquid layer that needs no weir, ru: "Слой жидкости, при котором порог не нужен"}
    symbol: h_0
    ref: {en: textbook, ru: учебник}
    unit: mm
    value: 80

  most_passes:
    title: {en: Most passes, ru: Наибольшее число потоков}
    symbol: n_max
    ref: {en: this pack's choice, ru: принято в пакете}
    value: 4

tables:
  usual_resistances:
    title: {en: Usual resistance coefficients, ru: Обычные коэффициенты сопротивления}
    ref: {en: not in the excerpt, ru: нет во фрагменте учебника}
    match: {tray_kind: exact}
    columns:
      coefficient: {title: {en: Resistance coefficient, ru: Коэффициент сопротивления}, symbol: ξ, above: 0}
    assumption:
      id: A2
      en: >-
        The default resistance coefficients are not in the excerpt and are unverified: 1.82 for sieve trays (give 1.45
        at a large free area), 4.5 for S elements, and 5 for bubble caps, the top of their range of 4.5 to 5.
      ru: >-
        Коэффициентов сопротивления во фрагменте нет, и принятые значения не проверены: 1,82 для ситчатых тарелок (при
        большом свободном сечении задайте 1,45), 4,5 для S-образных элементов и 5 для колпачковых (верх диапазона
        4,5–5).
    rows:
      - {tray_kind: sieve, coefficient: 1.82}
      - {tray_kind: s_element, coefficient: 4.5}
      - {tray_kind: bubble_cap, coefficient: 5.0}
