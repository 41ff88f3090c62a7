# yaml-language-server: $schema=../schemas/pack.schema.json
format: 1
id: dual-flow
title: {en: Dual-flow trays, ru: Провальные тарелки}
ref:
  en: Russian textbook, chapter VII (excerpt; title not confirmed)
  ru: Учебник, глава VII (фрагмент; название не установлено)
description:
  en: >-
    Trays without downcomers, with holes or slots: pressure drop, froth height and the tray spacing that they need. The
    excerpt gives no flooding or weeping limit, so a design needs the allowed vapor velocity from elsewhere.
  ru: >-
    Тарелки без переливов, дырчатые и решётчатые: сопротивление, высота пены и необходимое расстояние между тарелками.
    Границ захлёбывания и провала во фрагменте нет, поэтому для проектного расчёта допустимую скорость пара нужно
    задать.
default_workflow: rating
compare: [diameter, tray_spacing, tray_drop_pa]
include: [loads, column, surface-tension, vapor-viscosity, spacing, hole-diameter, plate, sizing, totals]
