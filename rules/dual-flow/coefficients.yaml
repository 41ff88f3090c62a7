# yaml-language-server: $schema=../schemas/pack.schema.json
# The coefficients. Exponents stay in the formulas.
constants:
  entry_loss:
    title: {en: Entry loss of an opening, ru: Коэффициент потерь на входе в отверстие}
    symbol: c_1
    ref: {en: textbook, ru: учебник}
    value: 0.5

  entry_loss_slope:
    title: {en: Growth of the entry loss with free area, ru: Прирост потерь на входе со свободным сечением}
    symbol: c_2
    ref: {en: textbook, ru: учебник}
    value: 0.4

  friction_coefficient:
    title: {en: Coefficient of friction in an opening, ru: Коэффициент трения в отверстии}
    symbol: c_3
    ref: {en: textbook, ru: учебник}
    unit: 1/m
    value: 4000

  resistance_addend:
    title: {en: Addend to the resistance of a wet tray, ru: Добавка к коэффициенту сопротивления орошаемой тарелки}
    symbol: c_4
    ref: {en: textbook, ru: учебник}
    value: 0.5

  liquid_resistance:
    title: {en: Resistance of the openings to liquid, ru: Коэффициент сопротивления при истечении жидкости}
    symbol: ξ*
    ref: {en: textbook, ru: учебник}
    value: 2.6

  froth_coefficient:
    title: {en: Coefficient of the froth density, ru: Коэффициент плотности пены}
    symbol: c_5
    ref: {en: textbook, ru: учебник}
    value: 0.43

  velocity_factor_coefficient:
    title: {en: Coefficient of the velocity factor, ru: Множитель коэффициента свойств при скорости}
    symbol: c_6
    ref: {en: "(VII.9), secondary source", ru: "(VII.9), вторичный источник"}
    value: 0.00115

  entrainment_factor_coefficient:
    title: {en: Coefficient of the entrainment factor, ru: Множитель коэффициента свойств при уносе}
    symbol: c_7
    ref: {en: "(VII.10), unverified", ru: "(VII.10), не проверено"}
    value: 0.0565

  separation_coefficient:
    title: {en: Coefficient of the separation height, ru: Коэффициент высоты сепарационного пространства}
    symbol: c_8
    ref: (VII.15)
    unit: s
    value: 0.032

  usual_entrainment:
    title: {en: Usual limit of entrainment, ru: Обычно допускаемый унос}
    symbol: e_0
    ref: {en: "textbook, fig. VII-5", ru: "учебник, рис. VII-5"}
    value: 0.1
