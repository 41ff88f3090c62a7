inputs:
  size: {unit: mm}
  density:
  kind: {choices_from: kinds}
tables:
  kinds:
    match: {kind: exact, size: floor}
    columns: {factor: , maker: {text: true}}
    rows:
      - {kind: V-1, size: 0.3 m, factor: 3, maker: B}
      - {kind: V-1, size: 100, factor: 1, maker: A}
      - {kind: V-4, size: 100, factor: 4, maker: C}
  stock:
    match: {size: ceiling}
    rows: [{size: 150}, {size: 300}]
  grid:
    match: {size: linear, density: log}
    columns: {capacity: }
    across: {density: [1, 100]}
    rows:
      - {size: 100, capacity: [10, 30]}
      - {size: 300, capacity: [20, 80]}
workflows:
  run:
    steps: [{compute: [kinds.factor, kinds.maker, stock.size, grid.capacity]}]
---
sections:
  - name: Between rows
    kind: v1
    size: 200
    density: 10
    expect: {values: {kinds.factor: 1, kinds.maker: A, stock.size: 300, grid.capacity: 35}}
  - name: On the last row
    kind: V-1
    size: 30 cm
    density: 100
    expect: {values: {kinds.factor: 3, kinds.maker: B, stock.size: 300, grid.capacity: 80}}
  - name: On the first row
    kind: V-4
    size: 100
    density: 1
    expect: {values: {kinds.factor: 4, stock.size: 150, grid.capacity: 10}}
