# yaml-language-server: $schema=../schemas/pack.schema.json
format: 1
id: valve-glitsch
title: {en: Ballast valve trays, ru: Клапанные балластные тарелки}
ref: {en: Glitsch Bulletin 4900, ru: Бюллетень 4900 фирмы Glitsch}
description:
  en: >-
    V-1 and V-4 ballast trays: flooding, downcomer load and backup, pressure drop and leakage. The formulas and results
    are in the bulletin's US units, with heads in inches of liquid. Inputs take any unit; a bare number is metric, as in
    the other packs.
  ru: >-
    Балластные тарелки V-1 и V-4: захлёбывание, нагрузка перелива и уровень в нём, сопротивление и провал. Формулы и
    результаты даны в единицах бюллетеня (США), напоры в дюймах столба жидкости. Исходные данные принимаются в любых
    единицах; число без единицы читается в метрических, как в других пакетах.

assumption:
  id: A1
  en: >-
    The equations and tables are unverified against the bulletin itself. Most come from one public implementation, DWSIM
    10, including its reading of the capacity chart.
  ru: >-
    Уравнения и таблицы не проверены по самому бюллетеню. Большая их часть, включая оцифровку графика
    производительности, взята из одной открытой программы, DWSIM 10.
default_workflow: rating
compare: [diameter, tray_spacing, tray_drop_pa]
include: [loads, column, system, spacing, passes, active-area, downcomer-gap, sizing, totals]
