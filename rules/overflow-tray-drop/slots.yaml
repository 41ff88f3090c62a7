# yaml-language-server: $schema=../schemas/pack.schema.json
# The slots of bubble caps: trapezoids, and so rectangles and triangles too. They open from the top down.
formulas:
  one_slot_area:
    title: {en: Area of a slot, ru: Площадь прорези}
    symbol: F_o
    ref: {en: geometry, ru: геометрия}
    unit: mm2
    value: (slot_top_width + slot_bottom_width) / 2 * slot_height

  total_slot_area:
    title: {en: Area of all slots, ru: Площадь всех прорезей}
    symbol: {en: A_s, ru: S_пр}
    ref: {en: geometry, ru: геометрия}
    unit: m2
    value: slot_count * in_unit(one_slot_area, 'm2')
    impossible:
      when: total_slot_area > column_area
      en: >-
        The slots, {total_slot_area} in all, exceed the column section of {column_area}. Check their count and size, and
        the diameter.
      ru: >-
        Площадь прорезей {total_slot_area} больше сечения колонны {column_area}. Проверьте их число, размеры и диаметр.

  slot_radius:
    title: {en: Hydraulic radius of a slot, ru: Гидравлический радиус прорези}
    symbol: {en: r_s, ru: r_пр}
    ref: {en: geometry, ru: геометрия}
    unit: mm
    value: >-
      one_slot_area / (slot_top_width + slot_bottom_width + 2 * sqrt(slot_height^2 + ((slot_bottom_width -
      slot_top_width) / 2)^2))

  slot_taper:
    title: {en: Widening of a slot per unit depth, ru: Расширение прорези на единицу высоты}
    symbol: t
    ref: {en: geometry, ru: геометрия}
    value: (slot_bottom_width - slot_top_width) / slot_height

  slot_flow:
    title: {en: Vapor flow per slot, ru: Расход пара через прорезь}
    symbol: {en: V_s, ru: V_пр}
    ref: {en: definition, ru: определение}
    unit: m3/s
    value: vapor_flow / slot_count

  outflow_factor:
    title: {en: Outflow factor of a slot, ru: Множитель истечения через прорезь}
    symbol: k
    ref: {en: derived, ru: выведено}
    unit: m^0.5/s
    value: slot_discharge_coefficient * sqrt(2 * gravity * density_difference / vapor_density)
    assumption:
      id: A6
      en: >-
        The slot opening is derived, as the excerpt stops before its formula: orifice flow is summed over the open part
        of a trapezoid, leaving out the first opening against surface tension. The depth of its centroid is measured
        from the top of the slot.
      ru: >-
        Формула открытия прорези выведена, так как фрагмент обрывается раньше: расход истечения проинтегрирован по
        открытой части трапеции без учёта начального открытия. Глубина её центра тяжести отсчитывается от верха прорези.

  full_slot_flow:
    title: {en: Flow through a fully open slot, ru: Расход через полностью открытую прорезь}
    symbol: V_max
    ref: {en: derived, ru: выведено}
    unit: m3/s
    value: >-
      outflow_factor * (2/3 * in_unit(slot_top_width, 'm') * in_unit(slot_height, 'm')^1.5 + 4/15 * slot_taper *
      in_unit(slot_height, 'm')^2.5)

  open_depth:
    title: {en: Depth that passes the flow, ru: "Глубина открытия, пропускающая расход"}
    symbol: l_x
    ref: {en: derived, ru: выведено}
    unit: mm
    solve: >-
      slot_flow == outflow_factor * (2/3 * in_unit(slot_top_width, 'm') * in_unit(open_depth, 'm')^1.5 + 4/15 *
      slot_taper * in_unit(open_depth, 'm')^2.5)
    between: [0, slot_height]

  slot_opening:
    title: {en: Slot opening, ru: Открытие прорезей}
    symbol: l
    ref: {en: derived, ru: выведено}
    unit: mm
    cases:
      - when: slot_flow > full_slot_flow
        value: absent
        reason:
          en: The slots are fully open and vapor escapes under the caps.
          ru: Прорези открыты полностью, и пар выходит из-под колпачков.
      - otherwise: open_depth

  slot_centroid:
    title: {en: Depth of the centroid of the open part, ru: Глубина центра тяжести открытой части прорези}
    symbol: l_c
    ref: {en: derived, ru: выведено}
    unit: mm
    value: >-
      slot_opening * (3 * slot_top_width + 2 * slot_taper * slot_opening) / (6 * slot_top_width + 3 * slot_taper *
      slot_opening)

  least_slot_count:
    title: {en: Least number of slots, ru: Наименьшее число прорезей}
    symbol: n_min
    ref: {en: derived, ru: выведено}
    value: ceiling(vapor_flow / full_slot_flow)

checks:
  slot_capacity:
    title: {en: Opening within the slot height, ru: Открытие в пределах высоты прорези}
    ref: {en: derived, ru: выведено}
    require: slot_flow <= full_slot_flow
    advice:
      en: >-
        Vapor escapes under the caps, and the method gives no drop for that. Provide at least {least_slot_count} slots,
        or larger ones.
      ru: >-
        Пар выходит из-под колпачков; сопротивление в этом режиме методика не определяет. Нужно прорезей не менее
        {least_slot_count} или прорези большего размера.
