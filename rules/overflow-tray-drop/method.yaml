# yaml-language-server: $schema=../schemas/pack.schema.json
format: 1
id: overflow-tray-drop
title: {en: Pressure drop of trays with downcomers, ru: Сопротивление тарелок с переливными устройствами}
ref:
  en: Russian textbook, chapter VII (excerpt; title not confirmed)
  ru: Учебник, глава VII (фрагмент; название не установлено)
description:
  en: >-
    The pressure drop of bubble-cap and capless trays, the depth of liquid on them, and the opening of cap slots. It
    does not check flooding, entrainment or weeping.
  ru: >-
    Сопротивление колпачковых и бесколпачковых тарелок, высота слоя жидкости и открытие прорезей колпачков.
    Захлёбывание, унос и провал не проверяются.
default_workflow: rating
compare: [tray_drop_pa]
include: [loads, column, crest, surface-tension, chords, active-area, holes, hole-diameter]
