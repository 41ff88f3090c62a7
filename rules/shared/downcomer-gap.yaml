# yaml-language-server: $schema=../schemas/pack.schema.json
# The gap through which liquid leaves the downcomer. Needs chords.yaml.
inputs:
  downcomer_gap:
    title: {en: Gap under the downcomer, ru: Зазор под переливной перегородкой}
    symbol: {en: h_ap, ru: a_п}
    unit: mm
    at_least: 3
    at_most: 400
    default: weir_height - downcomer_seal
    why:
      en: A bare number is in mm. If left out it is the weir height less 10 mm, so give it when the weir is low.
      ru: >-
        Число без единицы читается в мм. По умолчанию зазор на 10 мм меньше высоты порога, поэтому при низком пороге его
        нужно задать.
    warning:
      when: given(downcomer_gap) and given(weir_height) and downcomer_gap > 2 * weir_height
      en: A gap of {downcomer_gap} is over twice the weir of {weir_height}, so the downcomer may have no seal.
      ru: Зазор {downcomer_gap} более чем вдвое выше порога {weir_height}, поэтому у перелива может не быть гидрозатвора.

constants:
  downcomer_seal:
    title: {en: Seal of the downcomer, ru: Глубина гидрозатвора перелива}
    symbol: {en: h_s, ru: h_з}
    ref: {en: Sinnott, ru: Синнотт}
    unit: mm
    value: 10
