# yaml-language-server: $schema=../schemas/pack.schema.json
format: 1
id: fixed-valve
title: {en: Fixed-valve trays, ru: Тарелки со стационарными клапанами}
ref:
  en: Paper "Hydraulic resistance of mass-transfer trays with fixed valves" (in Russian)
  ru: Статья «Гидравлическое сопротивление массообменных тарелок со стационарными клапанами»
description:
  en: >-
    The dry pressure drop of trays with rectangular fixed valves of 20 by 10 mm, from tests with air, and the resistance
    coefficient from measured drops. The paper gives the wet drop only as figures, which were not available, so the pack
    has no total drop.
  ru: >-
    Сопротивление сухих тарелок с прямоугольными стационарными клапанами 20 на 10 мм по опытам на воздухе и коэффициент
    сопротивления по измеренным перепадам. Сопротивление орошаемой тарелки дано в статье только на рисунках, которые
    недоступны, поэтому полного сопротивления пакет не даёт.
default_workflow: rating
compare: [dry_drop_pa]
include: [loads, column, vapor-viscosity, chords]
