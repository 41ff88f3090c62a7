inputs: {target: }
formulas:
  cube: x^3
  x: {solve: cube + x == target, between: [0, target]}
workflows:
  run:
    steps: [{compute: [cube, x]}]
---
sections:
  - name: Through a formula that reads the unknown
    target: 10
    expect: {tolerance: 1e-12, values: {x: 2, cube: 8}}
  - name: Root at an end
    target: 0
    expect: {values: {x: 0}}
