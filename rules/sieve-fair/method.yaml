# yaml-language-server: $schema=../schemas/pack.schema.json
format: 1
id: sieve-fair
title: {en: Sieve trays, ru: Ситчатые тарелки}
ref: {en: "Fair, as given by Sinnott; Kister and Haas", ru: Метод Фэйра в изложении Синнотта; Кистер и Хаас}
description:
  en: >-
    Sieve trays of one, two or four passes: flooding by Fair or by Kister and Haas, weeping, pressure drop, downcomer backup and
    entrainment. Heads are in mm of the liquid on the tray.
  ru: >-
    Ситчатые тарелки в один, два или четыре потока: захлёбывание по Фэйру или по Кистеру и Хаасу, провал, сопротивление, уровень в
    переливе и унос. Напоры даны в мм столба жидкости на тарелке.

assumption:
  id: A1
  en: >-
    The equations are unverified against the books themselves. They and the book values come from public implementations
    and their tests (DWSIM, BioSTEAM, alchemyst/columndesign, BoykoNeov/refinery), compared and recomputed.
  ru: >-
    Уравнения не проверены по самим книгам. Они и книжные значения взяты из открытых программ и их тестов (DWSIM,
    BioSTEAM, alchemyst/columndesign, BoykoNeov/refinery), сопоставлены и пересчитаны.
default_workflow: rating
compare: [diameter, tray_spacing, tray_drop_pa]
include:
  [loads, column, surface-tension, system, spacing, passes, active-area, downcomer-gap, holes, hole-diameter, plate,
   sizing, totals]
