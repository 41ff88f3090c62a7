inputs: {a: , b: }
formulas:
  ratio: a / b
  gain: halved.ratio / ratio
  nested: halved.swapped.ratio
  fixed: set.doubled
  doubled: 2 * ratio
checks:
  small: ratio < 3
scenarios:
  halved: {with: {a: a / 2}}
  swapped: {with: {a: b, b: a}}
  set: {with: {ratio: 7}}
workflows:
  run:
    steps:
      - {compute: [gain, nested, fixed], check: small}
      - {in: halved, compute: [ratio, gain], check: small}
      - {when: a > 100, in: swapped, check: small}
---
inputs: {a: 8, b: 2}
expect:
  verdict: fail
  values: {gain: 0.5, nested: 0.5, fixed: 14, halved.ratio: 2, halved.gain: 0.5}
  checks: {small: fail, halved.small: pass, swapped.small: absent}
