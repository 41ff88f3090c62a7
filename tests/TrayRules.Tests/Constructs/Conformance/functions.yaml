inputs:
  diameter: {unit: m}
  offset: {unit: mm, default: 300}
functions:
  chord:
    arguments: {diameter: m, offset: m}
    unit: m
    value: 2 * sqrt(diameter^2 / 4 - offset^2)
  half:
    arguments: {x: m}
    unit: m
    value: x / 2
  inner_chord:
    arguments: {offset: m}
    unit: m
    value: chord(diameter, half(offset))
  cube_root:
    arguments: {x: }
    solve: cube_root^3 == x
    between: [0, 100]
  clipped:
    arguments: {x: , side: {choices: [low, high]}}
    cases:
      - {when: x > 50, value: absent, reason: Off the chart.}
      - {when: side == 'low', value: "min(x, 1)"}
      - otherwise: max(x, 1)
    warning: {when: x > 20, en: "{x} is far out."}
  sinh:
    arguments: {x: }
    value: 7 * x
formulas:
  plain: {unit: m, value: "chord(diameter, in_unit(offset, 'm'))"}
  twice: {unit: m, value: "chord(10, 3) + chord(10, 4)"}
  nested: {unit: m, value: half(half(diameter))}
  through: {unit: m, value: inner_chord(0.8)}
  root: cube_root(27 * diameter^3)
  low: clipped(30 * diameter, 'low')
  own_beats_ours: sinh(2)
scenarios:
  wider: {with: {diameter: 2 * diameter}}
workflows:
  run:
    steps:
      - compute: [plain, twice, nested, through, root, low, own_beats_ours, wider.nested, wider.low]
---
inputs: {diameter: 1}
expect:
  values: {plain: 0.8, twice: 14, nested: 0.25, through: 0.6, root: 3, low: 1, own_beats_ours: 14, wider.nested: 0.5, wider.low: absent}
  warnings: {clipped: present}
