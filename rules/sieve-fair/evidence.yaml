# yaml-language-server: $schema=../schemas/pack.schema.json
# What measurements say of this method. "trayrules test" holds these figures, and "trayrules show" draws them.
evidence:
  fri_drop:
    title: {en: "FRI, sieve trays under vacuum", ru: "FRI, ситчатые тарелки под вакуумом"}
    source:
      en: >-
        Yanagi and Sakata, Ind. Eng. Chem. Process Des. Dev. 21 (1982) 712. They ran cyclohexane and n-heptane at 34 kPa
        and total reflux in the 1.2 m column of Fractionation Research, on trays with 8 and 14 % of holes. The numbers
        are the Choupo project's reading of that paper (choupo-admin/choupo).
      ru: >-
        Yanagi, Sakata, Ind. Eng. Chem. Process Des. Dev. 21 (1982) 712. Циклогексан и н-гептан при 34 кПа и полном
        орошении в колонне Fractionation Research диаметром 1,2 м, тарелки с долей отверстий 8 и 14 %. Числа сняты со
        статьи в проекте Choupo (choupo-admin/choupo).
    cautions:
      en: >-
        The paper itself was not seen. One drop is from its table III; the others were read off its figure 13, to about
        5 %. The liquid density and the surface tension are estimates, one vapor density stands for all points, and the
        mass flows were worked out from the velocity. It is one system in one column. No coefficient was tuned to it.
        Fair's and Bennett's drops read lowest near flood, by up to 33 and 40 %.
      ru: >-
        Самой статьи мы не видели. Одно значение взято из её таблицы III, остальные сняты с рисунка 13 с погрешностью
        около 5 %. Плотность жидкости и поверхностное натяжение — оценки, плотность пара одна для всех точек, массовые
        расходы пересчитаны из скорости. Это одна смесь в одной колонне. Коэффициенты под неё не подбирались.
        Вблизи захлёбывания сопротивление по Фэйру и по Беннету занижено сильнее всего, до 33 и 40 %.
    file: evidence/fri-sieve-drop.csv
    # With seven more points at 165 kPa, which the pack does not have, Sinnott's bias was +62 %.
    found:
      - {quantity: tray_drop_pa, with: {drop_method: sinnott}, count: 12, bias: 59.5 %, deviation: 29.9 %}
      - {quantity: tray_drop_pa, with: {drop_method: fair}, count: 12, bias: -8.4 %, deviation: 10.7 %}
      - {quantity: tray_drop_pa, with: {drop_method: bennett}, count: 12, bias: -11.5 %, deviation: 14.7 %}
