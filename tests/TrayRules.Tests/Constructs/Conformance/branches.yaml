inputs:
  x:
  only_when_large:
formulas:
  size:
    choices: [small, very-large]
    cases:
      - {when: x < 0, value: absent, reason: Nothing is negative.}
      - {when: x < 10, value: small}
      - otherwise: very-large
  y:
    cases:
      - {when: size == 'small', value: 1}
      - otherwise: only_when_large
  has_y: exists(y)
checks:
  positive: y > 0
workflows:
  run:
    steps: [{compute: [size, y, has_y], check: positive}]
---
sections:
  - name: An input is needed only on the path taken
    x: 5
    expect: {verdict: pass, values: {size: small, y: 1, has_y: true}}
  - name: Otherwise
    x: 10
    only_when_large: 7
    expect: {values: {size: very-large, y: 7}}
  - name: Absence spreads, and a skipped check never passes
    x: -1
    expect: {verdict: fail, values: {y: absent, has_y: false}, checks: {positive: skipped}}
