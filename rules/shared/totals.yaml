# yaml-language-server: $schema=../schemas/pack.schema.json
# The column as a whole: where ranges of stages begin, and its trays, pressure drop and height. Needs loads.yaml and
# tray_spacing. The pack defines mean_tray_drop and names its tray under "column".
since: 0.2.0

column:
  title: {en: The column, ru: Колонна}
  # Neighbouring stages differ by a few per cent. A feed or a draw shows as more.
  loads: [vapor_flow, liquid_flow]
  jump: 15 %
  counts: [tray_count, stage_count]
  each_stage: {section_stages: "if(given(stage_count), stage_count, 1)"}
  totals: column_totals
  range_totals: [unrounded_trays]

inputs:
  tray_count:
    title: {en: Number of trays, ru: Число тарелок}
    symbol: N
    at_least: 1
    at_most: 1000
    whole: true
    optional: true
    why:
      en: It is the number of real trays that the section stands for.
      ru: Это число действительных тарелок, которые представляет сечение.

  stage_count:
    title: {en: Theoretical stages, ru: Число теоретических ступеней}
    symbol: {en: N_t, ru: N_т}
    above: 0
    at_most: 1000
    optional: true

  tray_efficiency:
    title: {en: Overall tray efficiency, ru: КПД тарелок}
    symbol: {en: E, ru: η}
    at_least: 0.02
    at_most: 2
    optional: true
    why: {en: "It is a fraction: write 0.7 or 70 %.", ru: "Это доля: пишите 0,7 или 70 %."}

  relative_volatility:
    title: {en: Relative volatility of the keys, ru: Относительная летучесть ключевых компонентов}
    symbol: α
    above: 1
    optional: true
    why:
      en: It is that of the light key to the heavy key, at the column's mean temperature.
      ru: Это летучесть лёгкого ключевого компонента относительно тяжёлого при средней температуре в колонне.

  mean_viscosity:
    title: {en: Viscosity at the mean temperature, ru: Вязкость при средней температуре}
    symbol: {en: μ_m, ru: μ_ср}
    unit: mPa*s
    at_least: 0.01
    at_most: 100
    optional: true
    why:
      en: It is the liquid's, at the column's mean temperature. A bare number is in mPa*s.
      ru: Это вязкость жидкости при средней температуре в колонне. Число без единицы читается в мПа·с.

  greatest_total_drop:
    title: {en: Greatest pressure drop of the column, ru: Допустимое сопротивление колонны}
    symbol: "[ΔP_Σ]"
    unit: Pa
    difference: true
    at_least: 10
    optional: true
    why:
      en: A bare number is in Pa; write any other unit after the number.
      ru: Число без единицы читается в Па; другую единицу пишите после числа.

constants:
  oconnell_coefficient:
    title: {en: Coefficient of O'Connell's efficiency, ru: Коэффициент формулы О’Коннелла}
    symbol: c_E
    ref: {en: "O'Connell, in Lockett's fit", ru: О’Коннелл в аппроксимации Локетта}
    value: 0.492

  oconnell_exponent:
    title: {en: Exponent of O'Connell's efficiency, ru: Показатель степени в формуле О’Коннелла}
    symbol: n_E
    ref: {en: "O'Connell, in Lockett's fit", ru: О’Коннелл в аппроксимации Локетта}
    value: -0.245

formulas:
  # What each section gives
  oconnell_efficiency:
    title: {en: Efficiency by O'Connell, ru: КПД по О’Коннеллу}
    symbol: {en: E_OC, ru: η_ОК}
    ref: {en: "O'Connell, in Lockett's fit", ru: О’Коннелл в аппроксимации Локетта}
    empirical: true
    value: oconnell_coefficient * (relative_volatility * mean_viscosity)^oconnell_exponent
    valid:
      at_most: 1
      why:
        en: So high an estimate is not cautious. Give tray_efficiency.
        ru: Столь высокая оценка запаса не даёт. Задайте «КПД тарелок» (tray_efficiency).
    warning:
      en: >-
        The efficiency, {oconnell_efficiency}, is by O'Connell, which is cautious: it was drawn from cap trays, and is 21
        points low on FRI's sieve trays. Give tray_efficiency if you know it.
      ru: >-
        КПД {oconnell_efficiency} найден по О’Коннеллу, то есть с запасом: формула получена для колпачковых тарелок и на
        ситчатых тарелках FRI занижает КПД на 21 пункт. Если КПД известен, задайте «КПД тарелок» (tray_efficiency).
    assumption:
      id: S3
      en: O'Connell's correlation is unverified against the books. It comes through public implementations.
      ru: Формула О’Коннелла не проверена по книгам. Она взята из открытых программ.

  section_stages:
    title: {en: Stages of the section, ru: Ступеней в сечении}
    symbol: {en: n_t, ru: n_т}
    cases:
      - when: given(stage_count)
        value: stage_count
      - otherwise: absent
        reason:
          en: A section gives neither tray_count nor stage_count.
          ru: В одном из сечений не задано ни «Число тарелок» (tray_count), ни «Число теоретических ступеней» (stage_count).

  section_trays:
    title: {en: Trays of the section, ru: Тарелок в сечении}
    symbol: n
    cases:
      - when: given(tray_count)
        value: tray_count
      - when: given(tray_efficiency)
        value: section_stages / tray_efficiency
      - when: exists(section_stages) and (given(relative_volatility) or given(mean_viscosity))
        value: section_stages / oconnell_efficiency
      - otherwise: absent
        reason:
          en: The number of real trays is not known. Give tray_count, or stage_count and tray_efficiency.
          ru: Число действительных тарелок неизвестно. Задайте «Число тарелок» (tray_count) или «Число теоретических ступеней» (stage_count) и «КПД тарелок» (tray_efficiency).

  section_drop:
    title: {en: Pressure drop of the section, ru: Сопротивление тарелок сечения}
    symbol: {en: ΔP_s, ru: ΔP_с}
    unit: Pa
    value: section_trays * in_unit(mean_tray_drop, 'Pa')

  section_height:
    title: {en: Height of the section, ru: Высота тарелок сечения}
    symbol: {en: H_s, ru: H_с}
    unit: m
    value: section_trays * in_unit(tray_spacing, 'm')

  section_stage_drop:
    title: {en: Pressure drop of the section's stages, ru: Сопротивление ступеней сечения}
    symbol: {en: ΔP_st, ru: ΔP_ст}
    unit: Pa
    value: section_stages * in_unit(mean_tray_drop, 'Pa')

  section_stage_height:
    title: {en: Height of the section's stages, ru: Высота ступеней сечения}
    symbol: {en: H_st, ru: H_ст}
    unit: m
    value: section_stages * in_unit(tray_spacing, 'm')

  section_drop_limit:
    title: {en: Limit that the section gives, ru: "Предел, заданный в сечении"}
    symbol: "[ΔP]"
    unit: Pa
    cases:
      - when: given(greatest_total_drop)
        value: greatest_total_drop
      - otherwise: absent
        reason:
          en: Only some sections give greatest_total_drop. Give it among the common inputs.
          ru: «Допустимое сопротивление колонны» (greatest_total_drop) задано не во всех сечениях. Задайте его среди общих данных.

  section_asks_for_totals:
    title: {en: The section gives a count or an efficiency, ru: В сечении задано число тарелок или КПД}
    value: given(tray_count) or given(stage_count) or given(tray_efficiency) or given(relative_volatility)

  # What they come to
  unrounded_trays:
    title: {en: Trays, ru: Тарелок}
    symbol: {en: N_0, ru: N_0}
    value: sum(sections, section_trays)

  total_stages:
    title: {en: Theoretical stages, ru: Теоретических ступеней}
    symbol: {en: N_t, ru: N_т}
    value: sum(sections, section_stages)

  whole_trays:
    title: {en: "Trays, rounded up for the column", ru: "Число тарелок, округлённое вверх для колонны"}
    symbol: N
    value: ceiling(unrounded_trays)

  total_drop_pa:
    title: {en: Pressure drop of all trays, ru: Сопротивление всех тарелок}
    symbol: ΔP_Σ
    unit: Pa
    value: sum(sections, section_drop) * whole_trays / unrounded_trays

  trayed_height:
    title: {en: Height from the top tray to the bottom one, ru: Высота от верхней тарелки до нижней}
    symbol: H_Σ
    unit: m
    value: sum(sections, section_height) * (whole_trays - 1) / unrounded_trays
    assumption:
      id: S4
      en: >-
        The height has one spacing fewer than there are trays, and no extra room at feeds, draws or manways. Of a section
        with several loads, the greatest drop is taken.
      ru: >-
        В высоту входит на одно расстояние меньше, чем тарелок, без добавок у вводов, отборов и люков. Для сечения с
        несколькими нагрузками берётся наибольшее сопротивление.

  theoretical_drop_pa:
    title: {en: "Pressure drop, at one tray per theoretical stage", ru: Сопротивление при одной тарелке на ступень}
    symbol: {en: ΔP_t, ru: ΔP_т}
    unit: Pa
    value: sum(sections, section_stage_drop)

  theoretical_height:
    title: {en: "Height, at one tray per theoretical stage", ru: Высота при одной тарелке на ступень}
    symbol: {en: H_t, ru: H_т}
    unit: m
    value: sum(sections, section_stage_height) * max(0, total_stages - 1) / total_stages

  total_drop_limit:
    title: {en: Greatest pressure drop of the column, ru: Допустимое сопротивление колонны}
    symbol: "[ΔP_Σ]"
    unit: Pa
    value: least(sections, section_drop_limit)

checks:
  column_drop:
    title: {en: Column drop against its limit, ru: Сопротивление колонны в долях предела}
    require: total_drop_pa <= total_drop_limit
    advice:
      en: A design does not aim at this limit. Rate a larger diameter or a more open tray, or take fewer trays.
      ru: Проектный расчёт не подбирает тарелку под этот предел. Выполните поверочный расчёт для большего диаметра или более открытой тарелки либо примите меньше тарелок.

scenarios:
  whole_column:
    title: {en: The column, ru: Колонна}
    with: {tray_count: whole_trays}

  all_stages:
    title: {en: Theoretical stages, ru: Теоретические ступени}
    with: {stage_count: total_stages}

workflows:
  column_totals:
    internal: true
    steps:
      - when: exists(total_stages)
        adopt: all_stages
        compute: stage_count
      - when: exists(unrounded_trays)
        adopt: whole_column
        compute: [tray_count, total_drop_pa, trayed_height]
      - when: exists(total_stages) and not exists(unrounded_trays)
        compute: [theoretical_drop_pa, theoretical_height]
        note:
          en: The totals are per theoretical stage. For real trays give tray_efficiency, or relative_volatility and mean_viscosity.
          ru: Итоги даны на теоретические ступени. Для действительных тарелок задайте «КПД тарелок» (tray_efficiency) или величины «Относительная летучесть ключевых компонентов» (relative_volatility) и «Вязкость при средней температуре» (mean_viscosity).
      - when: not exists(total_stages) and not exists(unrounded_trays) and count(sections, section_asks_for_totals) > 0
        warning:
          en: >-
            There are no totals. Every section must give tray_count, or stage_count and tray_efficiency. A stage counts
            as one by itself only in a profile with no stage missing.
          ru: >-
            Итогов нет. В каждом сечении нужно задать «Число тарелок» (tray_count) или «Число теоретических ступеней» (stage_count) и «КПД тарелок» (tray_efficiency). Ступень сама
            считается за одну, только если в профиле нет пропусков.
      - when: count(sections, section_drop_limit) > 0
        check: column_drop
        warning:
          when: greatest(sections, section_drop_limit) > total_drop_limit
          en: The sections give different limits on the drop. The least, {total_drop_limit}, is taken for the whole column.
          ru: В сечениях заданы разные пределы сопротивления. Для всей колонны принят наименьший, {total_drop_limit}.
