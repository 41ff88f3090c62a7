# yaml-language-server: $schema=../schemas/pack.schema.json
# The limits and coefficients. Exponents stay in the formulas.
constants:
  most_passes:
    title: {en: Most passes, ru: Наибольшее число потоков}
    symbol: n_max
    ref: {en: Sinnott, ru: Синнотт}
    value: 1

  usual_minimum_load:
    title: {en: Usual minimum load, ru: Обычная минимальная нагрузка}
    symbol: k_0
    ref: {en: Sinnott, ru: Синнотт}
    value: 0.7

  flood_limit:
    title: {en: Greatest per cent of flood, ru: Допустимая степень захлёбывания}
    symbol: "[f]"
    ref: {en: Sinnott, ru: Синнотт}
    unit: "%"
    value: 85

  entrainment_limit:
    title: {en: Greatest entrainment, ru: Допустимый унос}
    symbol: "[ψ]"
    ref: {en: Sinnott, ru: Синнотт}
    value: 0.1

  least_crest:
    title: {en: Least crest, ru: Наименьший подпор}
    symbol: "[h_ow]"
    ref: {en: Sinnott, ru: Синнотт}
    unit: mm
    value: 10

  least_residence_time:
    title: {en: Least residence time, ru: Наименьшее время пребывания}
    symbol: "[t]"
    ref: {en: Sinnott, ru: Синнотт}
    unit: s
    value: 3

  downcomer_froth_density:
    title: {en: Relative froth density in the downcomer, ru: Относительная плотность пены в переливе}
    symbol: ρ*
    ref: {en: Sinnott, ru: Синнотт}
    value: 0.5

  greatest_weir_share:
    title:
      en: Greatest share of the spacing that the weir takes
      ru: Наибольшее отношение высоты порога к расстоянию между тарелками
    symbol: k_w
    ref: {en: Fair, ru: Фэйр}
    value: 0.15

  capacity_constant:
    title: {en: "Capacity fit, constant term", ru: "Коэффициент нагрузки, свободный член"}
    symbol: a_0
    ref: {en: Lygeros-Magoulas fit of Fair's chart, ru: "аппроксимация графика Фэйра (Lygeros, Magoulas)"}
    value: 0.0105

  capacity_scale:
    title: {en: "Capacity fit, factor of the spacing", ru: "Коэффициент нагрузки, множитель при расстоянии"}
    symbol: a_1
    ref: {en: Lygeros-Magoulas fit of Fair's chart, ru: "аппроксимация графика Фэйра (Lygeros, Magoulas)"}
    value: 0.0008127

  capacity_decay:
    title:
      en: Capacity fit, factor of the flow parameter
      ru: Коэффициент нагрузки, множитель при параметре потока
    symbol: a_2
    ref: {en: Lygeros-Magoulas fit of Fair's chart, ru: "аппроксимация графика Фэйра (Lygeros, Magoulas)"}
    value: 1.463

  chart_tension:
    title: {en: Surface tension of the flooding chart, ru: Поверхностное натяжение для графика захлёбывания}
    symbol: σ_0
    ref: {en: Fair, ru: Фэйр}
    unit: mN/m
    value: 20

  hole_correction_constant:
    title: {en: "Hole area correction, constant term", ru: "Поправка на площадь отверстий, свободный член"}
    symbol: b_0
    ref: {en: Fair, ru: Фэйр}
    value: 0.5

  hole_correction_slope:
    title: {en: "Hole area correction, slope", ru: "Поправка на площадь отверстий, угловой коэффициент"}
    symbol: b_1
    ref: {en: Fair, ru: Фэйр}
    value: 5

  kister_coefficient:
    title: {en: Coefficient of the Kister-Haas capacity, ru: Коэффициент уравнения Кистера — Хааса}
    symbol: k_1
    ref: {en: Kister-Haas, ru: Кистер — Хаас}
    value: 0.144

  kister_tension_cap:
    title: {en: Greatest surface tension that counts, ru: Наибольшее учитываемое поверхностное натяжение}
    symbol: σ_max
    ref: {en: Kister-Haas, ru: Кистер — Хаас}
    unit: mN/m
    value: 25

  transition_scale:
    title: {en: "Transition height, factor", ru: "Высота перехода, множитель"}
    symbol: t_0
    ref: {en: Kister-Haas, ru: Кистер — Хаас}
    value: 0.29

  transition_liquid:
    title:
      en: Transition height, factor of the liquid load
      ru: Высота перехода, множитель при нагрузке по жидкости
    symbol: t_1
    ref: {en: Kister-Haas, ru: Кистер — Хаас}
    value: 0.0036

  transition_holes:
    title: {en: "Transition height, factor of the hole size", ru: "Высота перехода, множитель при диаметре отверстий"}
    symbol: t_2
    ref: {en: Kister-Haas, ru: Кистер — Хаас}
    value: 0.0231

  water_density:
    title: {en: Density of water, ru: Плотность воды}
    symbol: {en: ρ_w, ru: ρ_в}
    ref: {en: Kister-Haas, ru: Кистер — Хаас}
    unit: lb/ft3
    value: 62.2

  francis_coefficient:
    title: {en: Coefficient of the weir crest, ru: Коэффициент подпора над порогом}
    symbol: c_1
    ref: {en: Sinnott, ru: Синнотт}
    value: 750

  weep_constant:
    title: {en: "Weep point fit, constant term", ru: "Коэффициент провала, свободный член"}
    symbol: w_0
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: 26.52258

  weep_root:
    title: {en: "Weep point fit, factor of the root", ru: "Коэффициент провала, множитель при корне"}
    symbol: w_1
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: 0.761976

  weep_divisor:
    title: {en: "Weep point fit, divisor of the linear term", ru: "Коэффициент провала, делитель линейного члена"}
    symbol: w_2
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: 33.18673

  weep_offset:
    title: {en: "Weep point fit, offset of the depth", ru: "Коэффициент провала, сдвиг высоты слоя"}
    symbol: w_3
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: 13.23117

  least_weep_depth:
    title: {en: Least depth of the weep point fit, ru: Нижняя граница высоты слоя для коэффициента провала}
    symbol: h_1
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    unit: mm
    value: 14.6

  greatest_weep_depth:
    title: {en: Greatest depth of the weep point fit, ru: Верхняя граница высоты слоя для коэффициента провала}
    symbol: h_2
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    unit: mm
    value: 111

  weep_hole_slope:
    title: {en: Effect of the hole size on weeping, ru: Влияние диаметра отверстий на провал}
    symbol: c_2
    ref: {en: Sinnott, ru: Синнотт}
    value: 0.9

  weep_hole_size:
    title: {en: Reference hole size for weeping, ru: Базовый диаметр отверстий для провала}
    symbol: d_0
    ref: {en: Sinnott, ru: Синнотт}
    unit: mm
    value: 25.4

  orifice_constant:
    title: {en: "Orifice fit, constant term", ru: "Коэффициент расхода, свободный член"}
    symbol: o_0
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: 0.633402

  orifice_area:
    title: {en: "Orifice fit, factor of the hole area", ru: "Коэффициент расхода, множитель при площади отверстий"}
    symbol: o_1
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: 0.0079103

  orifice_linear:
    title: {en: "Orifice fit, factor of r", ru: "Коэффициент расхода, множитель при r"}
    symbol: o_2
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: -0.03955

  orifice_square:
    title: {en: "Orifice fit, factor of r²", ru: "Коэффициент расхода, множитель при r²"}
    symbol: o_3
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: 0.161815

  dry_coefficient:
    title: {en: Coefficient of the dry drop, ru: Коэффициент сопротивления сухой тарелки}
    symbol: c_3
    ref: {en: Sinnott, ru: Синнотт}
    value: 51

  residual_coefficient:
    title: {en: Coefficient of the residual head, ru: Коэффициент остаточного напора}
    symbol: c_4
    ref: {en: Sinnott, ru: Синнотт}
    value: 12500

  apron_coefficient:
    title: {en: Coefficient of the downcomer drop, ru: Коэффициент сопротивления перелива}
    symbol: c_5
    ref: {en: Sinnott, ru: Синнотт}
    value: 166

  entrainment_constant:
    title: {en: "Entrainment fit, constant term", ru: "Унос, свободный член"}
    symbol: e_0
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: -2.808565

  entrainment_exp:
    title: {en: "Entrainment fit, factor of exp(x)", ru: "Унос, множитель при exp(x)"}
    symbol: e_1
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: -1.789046

  entrainment_x:
    title: {en: "Entrainment fit, factor of x", ru: "Унос, множитель при x"}
    symbol: e_2
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: 0.327658

  entrainment_f:
    title: {en: "Entrainment fit, factor of f", ru: "Унос, множитель при f"}
    symbol: e_3
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: 0.0296669

  entrainment_ff:
    title: {en: "Entrainment fit, factor of f²", ru: "Унос, множитель при f²"}
    symbol: e_4
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: -0.0001648306

  entrainment_xf:
    title: {en: "Entrainment fit, factor of x·f", ru: "Унос, множитель при x·f"}
    symbol: e_5
    ref: {en: fit by alchemyst/columndesign (MIT), ru: аппроксимация alchemyst/columndesign (MIT)}
    value: -0.0112355
