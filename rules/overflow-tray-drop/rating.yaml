# yaml-language-server: $schema=../schemas/pack.schema.json
# Rating a given tray.
workflows:
  rating:
    title: {en: Rating, ru: Поверочный расчёт}
    summary: [tray_kind, hole_velocity, liquid_depth, slot_opening, dry_drop_pa, tray_drop_pa, combined_drop_pa]
    steps:
      - title: {en: Process data, ru: Технологические данные}
        compute: [vapor_density, liquid_density, vapor_flow, liquid_flow, surface_tension]
      - title: {en: The tray, ru: Тарелка}
        compute: [diameter, tray_kind, weir_length, weir_height, hydraulic_radius]
      - title: {en: Liquid on the tray, ru: Слой жидкости на тарелке}
        compute: [weir_load, weir_crest, liquid_depth]
        check: [liquid_layer]
      - title: {en: Slots of the caps, ru: Прорези колпачков}
        when: tray_kind == 'bubble_cap'
        compute: [slot_flow, full_slot_flow, slot_opening, slot_centroid]
        check: [slot_capacity]
      - title: {en: Pressure drop, ru: Гидравлическое сопротивление}
        compute: [hole_velocity, dry_resistance, dry_drop_pa, liquid_drop_pa, surface_drop, tray_drop_pa]
        note:
          beside_verdict: true
          en: Flooding, entrainment and weeping are not checked by this method.
          ru: Захлёбывание, унос и провал этой методикой не проверяются.
        steps:
          - when: tray_kind != 'bubble_cap'
            compute: combined_drop_pa
