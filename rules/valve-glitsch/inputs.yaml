# yaml-language-server: $schema=../schemas/pack.schema.json
# Flows, the spacing, the areas and the weir are in ../shared.
inputs:
  pressure_regime:
    title: {en: Pressure regime, ru: Режим по давлению}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    choices:
      pressure: {title: {en: Atmospheric or above, ru: Атмосферное или избыточное}}
      vacuum: {title: {en: Vacuum, ru: Вакуум}}
    default: if(if(given(pressure), pressure < vacuum_pressure, vapor_density < vacuum_vapor_density), 'vacuum', 'pressure')
    impossible:
      when: given(pressure) and pressure < vacuum_pressure and pressure_regime == 'pressure'
      en: A pressure of {pressure} is vacuum, but pressure_regime says otherwise. A bare number is in kPa, absolute.
      ru: >-
        Давление {pressure} означает вакуум, а «Режим по давлению» (pressure_regime) задан иначе. Число без единицы
        читается как абсолютное давление в кПа.
    note:
      when: not given(pressure_regime) and not given(pressure) and vapor_density < vacuum_vapor_density
      en: At a vapor density of {vapor_density} the lower flood limit of vacuum is taken. To decide it, give pressure.
      ru: >-
        При плотности пара {vapor_density} принята меньшая допустимая степень захлёбывания, как для вакуума. Чтобы
        определить режим, задайте «Давление» (pressure).

  flow_path_length:
    title: {en: Flow path length, ru: Длина пути жидкости}
    symbol: FPL
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: mm
    at_least: 150
    at_most: diameter
    default: if(passes == 1, diameter * cos(segment_angle / 2), in_unit(pass_length, 'mm'))
    why:
      en: It runs from the inlet downcomer to the weir of one pass. A bare number is in mm.
      ru: Это расстояние от приёмного кармана до порога одного потока. Число без единицы читается в мм.
    warning:
      when: passes == 1 and not given(flow_path_length) and weir_length > in_unit(diameter, 'm')
      en: A weir of {weir_length} means several passes, but the flow path is worked out for one. Give passes or flow_path_length.
      ru: >-
        Периметр слива {weir_length} означает несколько потоков, а путь жидкости найден для одного. Задайте
        «Число потоков» (passes) или величину «Длина пути жидкости» (flow_path_length).

  under_downcomer_area:
    title: {en: Area under the downcomer, ru: Площадь прохода под переливной перегородкой}
    symbol: AUD
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: m2
    above: 0
    below: active_area / 2
    default: weir_length * in_unit(downcomer_gap, 'm')
    why:
      en: It is far less than the active area. A bare number is in m2.
      ru: Она намного меньше рабочей площади. Число без единицы читается в м².
    impossible:
      when: given(weir_length) and under_downcomer_area >= weir_length * in_unit(tray_spacing, 'm')
      en: >-
        An area of {under_downcomer_area} under a weir of {weir_length} needs a gap above the tray spacing. A bare number
        is in m2.
      ru: >-
        Для площади {under_downcomer_area} при периметре слива {weir_length} зазор должен быть больше расстояния между
        тарелками. Число без единицы читается в м².
    assumption:
      id: A2
      when: not given(under_downcomer_area)
      en: >-
        Unless given, the area under the downcomer is derived as the weir length times the gap. The gap's default, 10 mm
        less than the weir, is sieve-tray practice and not the bulletin's.
      ru: >-
        Если площадь под перегородкой не задана, она выведена как произведение периметра слива на зазор. Зазор по
        умолчанию (на 10 мм меньше порога) взят из практики ситчатых тарелок, а не из бюллетеня.

  valve_count:
    title: {en: Number of valves, ru: Число клапанов}
    symbol: N
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    at_least: 1
    whole: true
    below: valves_per_hole_area * in_unit(active_area, 'ft2') / 2
    fallback: max(1, floor(valves_per_area * active_area))
    why: {en: The valves must fit in the active area., ru: Клапаны должны помещаться на рабочей площади.}

  valves_per_area:
    title: {en: Valves per active area, ru: Число клапанов на единицу рабочей площади}
    symbol: n
    unit: 1/m2
    at_least: 20
    at_most: 250
    optional: true
    why:
      en: "A bare number is per m2: 12 valves per square foot is 129."
      ru: "Число без единицы читается на 1 м²: 12 клапанов на квадратный фут соответствуют 129."

  valve_type:
    title: {en: Valve type, ru: Тип клапана}
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    choices:
      V-1: {title: V-1}
      V-4: {title: V-4}
    default: V-1

  valve_thickness:
    title: {en: Valve thickness, ru: Толщина клапана}
    symbol: t_m
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: mm
    at_least: 0.5
    at_most: 6
    default: in_unit(usual_valve_thickness, 'mm')
    why:
      en: A bare number is in mm; write "in" after inches.
      ru: Число без единицы читается в мм; после дюймов пишите «in».

  valve_density:
    title: {en: Density of the valve metal, ru: Плотность материала клапана}
    symbol: D_m
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: kg/m3
    at_least: 900
    at_most: 20000
    default: in_unit(usual_valve_density, 'kg/m3')
    why:
      en: A bare number is in kg/m3; steel is about 8000, or 500 lb/ft3.
      ru: Число без единицы читается в кг/м³; для стали это около 8000, или 500 lb/ft3.

  deck_thickness:
    title: {en: Deck thickness, ru: Толщина полотна тарелки}
    symbol: t_d
    ref: {en: Bulletin 4900, ru: Бюллетень 4900}
    unit: mm
    at_least: 1.8796
    at_most: 6.35
    default: in_unit(usual_deck_thickness, 'mm')
    why:
      en: The bulletin covers decks of 0.074 to 0.250 in. A bare number is in mm.
      ru: В бюллетене даны толщины от 0,074 до 0,250 дюйма. Число без единицы читается в мм.
