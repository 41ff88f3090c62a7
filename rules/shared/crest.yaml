# yaml-language-server: $schema=../schemas/pack.schema.json
# The crest of liquid over a straight weir, from RTM 26-02-51-80. The pack defines weir_load, in m3/(m*h).
constants:
  crest_coefficient:
    title: {en: Coefficient of the weir crest, ru: Коэффициент подпора над порогом}
    symbol: c_5
    ref: {en: RTM 1.4.5, ru: РТМ 1.4.5}
    value: 3.0

formulas:
  weir_crest:
    title: {en: Crest over the weir, ru: Подпор над сливным порогом}
    symbol: Δh
    ref: {en: RTM 1.4.5, ru: РТМ 1.4.5}
    unit: mm
    empirical: true
    value: crest_coefficient * weir_load^(2/3)
