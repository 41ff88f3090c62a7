# yaml-language-server: $schema=../schemas/pack.schema.json
# The head of the aerated liquid, by Fair and by Bennett. Sinnott counts the weir and the crest as clear liquid instead.
since: 0.2.0

inputs:
  drop_method:
    title: {en: Pressure drop correlation, ru: Метод расчёта сопротивления}
    choices:
      sinnott: {title: {en: Sinnott, ru: Синнотт}}
      fair: {title: {en: Fair, ru: Фэйр}}
      bennett: {title: {en: Bennett, ru: Беннет}}
    default: fair
    recommended: fair

constants:
  fair_crest_coefficient:
    title: {en: Coefficient of the crest by Fair, ru: Коэффициент подпора по Фэйру}
    symbol: c_6
    ref: {en: "Fair, as given by Perry", ru: Фэйр в изложении Перри}
    value: 664

  fair_aeration_constant:
    title: {en: "Aeration fit, constant term", ru: "Коэффициент аэрации, свободный член"}
    symbol: β_0
    ref: {en: "Fair, as given by Perry", ru: Фэйр в изложении Перри}
    value: 1.679

  fair_aeration_liquid:
    title: {en: "Aeration fit, factor of the liquid load", ru: "Коэффициент аэрации, множитель при нагрузке по жидкости"}
    symbol: β_1
    ref: {en: "Fair, as given by Perry", ru: Фэйр в изложении Перри}
    value: 0.0825

  fair_aeration_vapor:
    title: {en: "Aeration fit, factor of the vapor load", ru: "Коэффициент аэрации, множитель при нагрузке по пару"}
    symbol: β_2
    ref: {en: "Fair, as given by Perry", ru: Фэйр в изложении Перри}
    value: 0.269

  bennett_froth_decay:
    title: {en: "Froth density, factor of the vapor load", ru: "Плотность пены, множитель при нагрузке по пару"}
    symbol: n_1
    ref: {en: Bennett, ru: Беннет}
    value: 12.55

  bennett_crest_base:
    title: {en: "Crest factor, constant term", ru: "Множитель подпора, свободный член"}
    symbol: n_2
    ref: {en: Bennett, ru: Беннет}
    value: 0.5

  bennett_crest_rise:
    title: {en: "Crest factor, rise for a low weir", ru: "Множитель подпора, прибавка при низком пороге"}
    symbol: n_3
    ref: {en: Bennett, ru: Беннет}
    value: 0.438

  bennett_crest_decay:
    title: {en: "Crest factor, decay with the weir height", ru: "Множитель подпора, убывание с высотой порога"}
    symbol: n_4
    ref: {en: Bennett, ru: Беннет}
    value: 137.8

formulas:
  fair_crest:
    title: {en: Crest over the weir by Fair, ru: Подпор над порогом по Фэйру}
    symbol: h_ow,F
    ref: {en: "Fair, as given by Perry", ru: Фэйр в изложении Перри}
    unit: mm
    empirical: true
    value: fair_crest_coefficient * in_unit(weir_load, 'm3/(m*s)')^(2/3)

  fair_fitted_aeration:
    title: {en: Aeration factor by the fit, ru: Коэффициент аэрации по аппроксимации}
    symbol: β_f
    ref: {en: "Fair, as given by Perry", ru: Фэйр в изложении Перри}
    empirical: true
    value: >-
      fair_aeration_constant + fair_aeration_liquid * ln(in_unit(weir_load, 'm3/(m*s)')) - fair_aeration_vapor *
      ln(hole_velocity * sqrt(vapor_density))
    assumption:
      id: A6
      en: The fit of Fair's aeration factor comes through one source, which gives no range for it. It is kept within 0 to 1.
      ru: >-
        Аппроксимация коэффициента аэрации Фэйра взята из одного источника, где не указана область её применимости.
        Значение ограничено пределами от 0 до 1.
    warning:
      when: not 0 <= fair_fitted_aeration <= 1
      en: >-
        The fit gives an aeration factor of {fair_fitted_aeration}, which no froth can have. The nearer of 0 and 1 is
        used, so the drop is only rough.
      ru: >-
        Аппроксимация даёт коэффициент аэрации {fair_fitted_aeration}, невозможный для пены. Взято ближайшее из значений
        0 и 1, поэтому сопротивление приблизительно.

  fair_aeration:
    title: {en: Aeration factor, ru: Коэффициент аэрации}
    symbol: β
    ref: {en: "Fair, as given by Perry", ru: Фэйр в изложении Перри}
    value: min(max(fair_fitted_aeration, 0), 1)

  bennett_load:
    title: {en: Vapor load factor on the active area, ru: Фактор нагрузки по пару на рабочую площадь}
    symbol: K_s
    ref: {en: Bennett, ru: Беннет}
    unit: m/s
    value: vapor_flow / active_area * sqrt(vapor_density / density_difference)

  bennett_froth_density:
    title: {en: Relative froth density, ru: Относительная плотность пены}
    symbol: φ_e
    ref: {en: Bennett, ru: Беннет}
    empirical: true
    value: exp(-bennett_froth_decay * bennett_load^0.91)

  bennett_crest_factor:
    title: {en: Crest factor, ru: Множитель подпора}
    symbol: C
    ref: {en: Bennett, ru: Беннет}
    empirical: true
    value: bennett_crest_base + bennett_crest_rise * exp(-bennett_crest_decay * in_unit(weir_height, 'm'))

  bennett_liquid_head:
    title: {en: Clear liquid on the tray, ru: Высота светлой жидкости на тарелке}
    symbol: {en: h_cl, ru: h_св}
    ref: {en: Bennett, ru: Беннет}
    unit: m
    empirical: true
    value: >-
      bennett_froth_density * (in_unit(weir_height, 'm') + bennett_crest_factor * (in_unit(weir_load, 'm3/(m*s)') /
      bennett_froth_density)^(2/3))

  bennett_bubble_head:
    title: {en: Head that forms the bubbles, ru: Напор на образование пузырей}
    symbol: h_σ
    ref: {en: Bennett, ru: Беннет}
    unit: m
    value: 6 * in_unit(surface_tension, 'N/m') / (gravity * liquid_density * in_unit(hole_diameter, 'm'))
