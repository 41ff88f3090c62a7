# yaml-language-server: $schema=../schemas/pack.schema.json
# Flows, the other properties and the other dimensions are in ../shared.
inputs:
  liquid_viscosity:
    title: {en: Liquid viscosity, ru: Динамическая вязкость жидкости}
    symbol: {en: μ_L, ru: μ_ж}
    unit: mPa*s
    at_least: 0.02
    at_most: 1000
    why:
      en: A bare number is in mPa*s (cP); write Pa*s after a value in SI units.
      ru: Число без единицы читается в мПа·с (сП); после значения в СИ пишите Па·с.

  free_area_fraction:
    title: {en: Free area fraction, ru: Относительное свободное сечение}
    symbol: φ
    at_least: 0.02
    at_most: 0.6
    why:
      en: "It is the share of the column section that is open: write 0.15 or 15 %."
      ru: "Это доля сечения колонны: пишите 0,15 или 15 %."

  opening_shape:
    title: {en: Shape of the openings, ru: Форма отверстий}
    choices:
      holes: {title: {en: Round holes, ru: Круглые отверстия}}
      slots: {title: {en: Slots, ru: Щели}}
    default: if(given(slot_width), 'slots', 'holes')

  slot_width:
    title: {en: Slot width, ru: Ширина щели}
    symbol: b
    unit: mm
    at_least: 0.8
    at_most: 50
    optional: true
    why: {en: A bare number is in mm., ru: Число без единицы читается в мм.}

  allowed_entrainment:
    title: {en: Allowed entrainment, ru: Допустимый относительный унос}
    symbol: e
    ref: (VII.15)
    above: 0
    at_most: 0.5
    default: usual_entrainment
    why: {en: "It is a fraction: write 0.1 or 10 %.", ru: "Это доля: пишите 0,1 или 10 %."}

  allowed_velocity:
    title: {en: Allowed vapor velocity, ru: Допустимая скорость пара}
    symbol: {en: W_a, ru: W_д}
    unit: m/s
    above: 0
    at_most: 15
    optional: true
    why:
      en: It is on the whole column section. Take it from a flooding correlation or the tray's maker.
      ru: Скорость относится к полному сечению колонны. Возьмите её из расчёта захлёбывания или у изготовителя.

  velocity_property_factor:
    title: {en: Property factor of the velocity, ru: Коэффициент свойств при скорости}
    symbol: m_w
    ref: (VII.9)
    at_least: 0.01
    at_most: 20
    default: estimated_velocity_factor
    why: {en: It is near 1 for air and water., ru: Для системы воздух — вода он близок к 1.}

  entrainment_property_factor:
    title: {en: Property factor of the entrainment, ru: Коэффициент свойств при уносе}
    symbol: m
    ref: (VII.10)
    at_least: 0.05
    at_most: 2000
    default: estimated_entrainment_factor
    why: {en: It is near 1 for air and water., ru: Для системы воздух — вода он близок к 1.}
