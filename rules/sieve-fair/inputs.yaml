# yaml-language-server: $schema=../schemas/pack.schema.json
# Flows, properties and the dimensions of the tray are in ../shared.
inputs:
  flood_method:
    title: {en: Flooding correlation, ru: Метод расчёта захлёбывания}
    choices:
      fair: {title: {en: Fair, ru: Фэйр}}
      kister_haas: {title: {en: Kister-Haas, ru: Кистер — Хаас}}
    default: fair

  minimum_load:
    title: {en: "Minimum load, as a share of the given one", ru: Минимальная нагрузка в долях от заданной}
    symbol: k_min
    ref: {en: Sinnott, ru: Синнотт}
    at_least: 0.05
    at_most: 1
    default: usual_minimum_load
    why: {en: "It is a fraction: write 0.7 or 70 %.", ru: "Это доля: пишите 0,7 или 70 %."}

  orifice_coefficient:
    title: {en: Orifice coefficient, ru: Коэффициент расхода отверстий}
    symbol: C_0
    ref: {en: Sinnott, ru: Синнотт}
    at_least: 0.4
    at_most: 1.2
    default: fitted_orifice_coefficient
    why:
      en: >-
        It is usually 0.65 to 0.95. If left out it follows from plate_thickness, hole_diameter and the hole area: check
        those.
      ru: >-
        Обычно он равен 0,65–0,95. Если он не задан, то следует из толщины полотна, диаметра и площади отверстий:
        проверьте их.

  perforated_area:
    title: {en: Perforated area, ru: Перфорированная площадь}
    symbol: {en: A_p, ru: S_пф}
    ref: {en: Sinnott, ru: Синнотт}
    unit: m2
    above: hole_area
    at_most: active_area
    default: active_area
    why:
      en: It is the active area less calming zones and edge strips.
      ru: Это рабочая площадь за вычетом успокоительных зон и краевых полос.
    assumption:
      id: A2
      when: not given(perforated_area)
      en: Unless perforated_area is given, the whole active area counts as perforated.
      ru: Если «Перфорированная площадь» (perforated_area) не задана, перфорированной считается вся рабочая площадь.

  transition_height:
    title:
      en: Clear liquid at the froth-to-spray transition
      ru: Высота светлой жидкости при переходе к струйному режиму
    symbol: h_ct
    ref: {en: Kister-Haas, ru: Кистер — Хаас}
    unit: mm
    at_least: 0.5
    at_most: 500
    default: in_unit(fitted_transition_height, 'mm')
    why: {en: A bare number is in mm., ru: Число без единицы читается в мм.}
    valid:
      at_least: 5
      why:
        en: "So thin a layer is unusual: check the unit and the liquid load."
        ru: "Столь тонкий слой необычен: проверьте единицу и нагрузку по жидкости."
