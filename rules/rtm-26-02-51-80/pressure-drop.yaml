# yaml-language-server: $schema=../schemas/pack.schema.json
# Clause 1.4.5: the tray's pressure drop, in mm of liquid.
formulas:
  relative_density:
    title: {en: Liquid density relative to water, ru: Плотность жидкости по отношению к воде}
    symbol: {en: ρ′_L, ru: ρ′_ж}
    ref: {en: list of symbols, ru: условные обозначения}
    value: liquid_density / water_density

  high_load_share:
    title: {en: Slot share at high load, ru: Доля пара через щели при большой нагрузке}
    symbol: α_1
    ref: (11a)
    value: high_load_share_slope * slot_area / valve_area + high_load_share_base

  uncapped_slot_share:
    title: {en: Slot share by the standard's lines, ru: Доля пара через щели по уравнениям РТМ}
    symbol: α′
    ref: (11a)
    cases:
      - when: vapor_flow * sqrt(vapor_density) / slot_area * high_load_share > valve_opening_load
        value: high_load_share
      - otherwise: low_load_share_slope * slot_area / valve_area + low_load_share_base

  slot_share:
    title: {en: Share of the vapor through the slots, ru: Доля пара через щели}
    symbol: α
    ref: (11a)
    cases:
      - when: tray_type == 'TS'
        value: 1
      - when: uncapped_slot_share > 1
        value: 1
        warning:
          en: The valve area is so small beside the slot area that (11a) gives a slot share of {uncapped_slot_share}. It is capped at 1; check both areas.
          ru: Сечение клапанов так мало по сравнению с сечением щелей, что (11a) даёт долю {uncapped_slot_share}. Принята 1; проверьте оба сечения.
        assumption:
          id: A5
          en: Both lines of (11a) reach 1 where the slot area is five times the valve area. Beyond that the share is capped at 1.
          ru: Обе прямые (11a) достигают 1, когда сечение щелей впятеро больше сечения клапанов. Дальше доля принимается равной 1.
      - otherwise: uncapped_slot_share

  slot_velocity:
    title: {en: Vapor velocity in the slots, ru: Скорость пара в щелях}
    symbol: {en: W_s, ru: W_щ}
    ref: (11)
    unit: m/s
    value: slot_share * vapor_flow / slot_area

  weir_height:
    title: {en: Weir height, ru: Высота сливного порога}
    symbol: h
    ref: 1.4.5
    unit: mm
    cases:
      - when: tray_type == 'TS'
        value: 0
      - when: weir_load <= low_weir_load
        value: high_weir_height
        assumption:
          id: A1
          when: weir_load == low_weir_load
          en: The standard gives the weir height below and above a weir load of 80, but not at 80. The higher weir is taken, which is the safe side of (15).
          ru: Высота порога задана для напряжённости слива меньше и больше 80, но не равной 80. Принят более высокий порог — в запас по (15).
      - otherwise: low_weir_height

  dry_drop:
    title: {en: Dry tray drop, ru: Сопротивление сухой тарелки}
    symbol: {en: ΔP_dry, ru: ΔP_сух}
    ref: (10)
    unit: mm
    empirical: true
    value: dry_resistance * slot_velocity^2 / (2 * gravity) * vapor_density / relative_density
    erratum:
      id: E2
      printed: {en: (10) divides by the liquid density, ru: в знаменателе (10) плотность жидкости}
      used: {en: the density relative to water, ru: плотность по отношению к воде}
      why:
        en: As printed the result is in metres, while the list of symbols gives it in mm and defines the relative density.
        ru: Иначе результат выходит в метрах, тогда как в обозначениях он дан в мм и введена относительная плотность.

  liquid_drop:
    title: {en: Drop across the liquid, ru: Сопротивление слоя жидкости}
    symbol: {en: ΔP_L, ru: ΔP_ж}
    ref: (12)
    unit: mm
    empirical: true
    value: >-
      aeration.factor * (static_liquid_head + weir_crest + weir_height
      + vapor_head_coefficient / relative_density * (slot_velocity * sqrt(vapor_density))^vapor_head_exponent)
    erratum:
      id: E3
      printed: {en: Wж·V·ρп in (12) in our scan, ru: Wж·V·ρп в (12) на нашем скане}
      used: {en: "the slot velocity times √ρп, and the relative liquid density", ru: Wщ·√ρп и относительная плотность жидкости}
      why:
        en: The scan shows radicals as V in (6) and (7) as well, and with the downcomer velocity the term would be nil.
        ru: Радикал прочитан как V также в (6) и (7), а со скоростью в переливе слагаемое обращалось бы в нуль.

  tray_drop:
    title: {en: Tray pressure drop, ru: Сопротивление тарелки}
    symbol: ΔP
    ref: (9)
    unit: mm
    value: dry_drop + liquid_drop

  tray_drop_pa:
    title: {en: Tray pressure drop, ru: Сопротивление тарелки}
    symbol: {en: ΔP_Pa, ru: ΔP_Па}
    ref: (9)
    unit: Pa
    value: in_unit(tray_drop, 'm') * liquid_density * gravity
    impossible:
      when: tray_drop_pa > 100000
      en: >-
        No tray has a drop of {tray_drop_pa}. Check the units: a bare vapor flow is in m3/s, a bare liquid flow in m3/h,
        and bare areas in m2.
      ru: >-
        Сопротивления {tray_drop_pa} у тарелки не бывает. Проверьте единицы: без них расход пара читается в м³/с, расход
        жидкости в м³/ч, площади в м².
