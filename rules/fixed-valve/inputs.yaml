# yaml-language-server: $schema=../schemas/pack.schema.json
# Flows, properties, the diameter and the weir are in ../shared.
inputs:
  vapor_velocity:
    title: {en: Vapor velocity on the column section, ru: Скорость газа в полном сечении колонны}
    symbol: w
    ref: (4)
    unit: m/s
    above: 0
    at_most: 30
    fallback: vapor_flow / column_area
    why:
      en: It is on the whole section, not in the holes. A bare vapor flow is in m3/s, a bare diameter in mm.
      ru: >-
        Скорость относится к полному сечению, а не к отверстиям. Без единицы расход пара читается в м³/с, диаметр в мм.

  free_area_fraction:
    title: {en: Free area fraction, ru: Относительное свободное сечение}
    symbol: {en: f, ru: f_св}
    ref: {en: paper, ru: статья}
    at_least: 0.05
    at_most: 0.2
    why:
      en: The paper covers 0.05 to 0.20 of the column section. Write 0.1 or 10 %.
      ru: В статье исследованы значения от 0,05 до 0,20 сечения колонны. Пишите 0,1 или 10 %.

  equivalent_diameter:
    title: {en: Equivalent diameter of an opening, ru: Эквивалентный диаметр отверстия}
    symbol: d_0
    ref: (2)
    unit: mm
    at_least: 1
    at_most: 60
    default: tested_opening
    why:
      en: It is four times the area over the perimeter. A bare number is in mm.
      ru: Это учетверённая площадь, делённая на периметр. Число без единицы читается в мм.
    warning:
      when: equivalent_diameter != tested_opening
      en: The paper tested only openings of {tested_opening}; its coefficients may not hold at {equivalent_diameter}.
      ru: >-
        В статье исследованы только отверстия {tested_opening}; при {equivalent_diameter} её коэффициенты могут быть
        неприменимы.

  measured_dry_drop:
    title: {en: Measured dry drop, ru: Измеренное сопротивление сухой тарелки}
    symbol: {en: ΔP_m, ru: ΔP_изм}
    ref: (1)
    unit: Pa
    difference: true
    above: 0
    impossible:
      when: measured_dry_drop > 100000
      en: No tray has a drop of {measured_dry_drop}. A bare number is in Pa.
      ru: Сопротивления {measured_dry_drop} у тарелки не бывает. Число без единицы читается в Па.
