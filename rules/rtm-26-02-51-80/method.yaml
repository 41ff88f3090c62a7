# yaml-language-server: $schema=../schemas/pack.schema.json
format: 1
id: rtm-26-02-51-80
title: {en: S-element valve trays, ru: Тарелки S-образно-клапанные}
ref: {en: RTM 26-02-51-80, ru: РТМ 26-02-51-80}
description:
  en: >-
    Hydraulics of S-element trays with valves (TSK-100, TSK-200) and without (TS), at atmospheric pressure and above.
    Heads and pressure drops are in mm of the liquid on the tray.
  ru: >-
    Гидравлический расчёт тарелок из S-образных элементов с клапанами (ТСК-100, ТСК-200) и без них (ТС) при
    атмосферном и избыточном давлении. Напоры и сопротивления даны в мм столба жидкости на тарелке.
default_workflow: rating
compare: [diameter, tray_spacing, tray_drop_pa]
include: [loads, column, crest, totals]
