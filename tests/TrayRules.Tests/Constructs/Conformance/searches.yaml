inputs:
  load:
  size: {optional: true}
  series: {choices_from: stock, optional: true}
tables:
  stock:
    match: {series: exact, size: exact}
    columns: {capacity: , price: }
    rows:
      - {series: B, size: 3, capacity: 35, price: 5}
      - {series: A, size: 2, capacity: 20, price: 9}
      - {series: A, size: 1, capacity: 10, price: 4}
      - {series: B, size: 2, capacity: 25, price: 7}
formulas:
  first_size: first.size
checks:
  carries: load <= stock.capacity
searches:
  first: {vary: {size: stock, series: stock}, check: carries}
  cheapest: {vary: {size: stock, series: stock}, order_by: stock.price, check: carries}
  larger: {vary: {size: stock}, with: {series: B}, where: size > first_size}
  largest: {vary: {size: stock}, within: series, order_by: -size}
  nearest: {vary: {size: stock, series: stock}, check: carries, keep: nearest}
workflows:
  run:
    steps:
      - compute: [cheapest.size, larger.size]
      - {adopt: first, compute: [size, series, largest.size], check: carries}
      - {when: not exists(first), in: nearest, compute: size}
---
sections:
  - name: Ascending whatever the order of the rows; an inner search is not pinned by an outer one
    load: 15
    expect: {verdict: pass, values: {size: 2, series: A, largest.size: 2, cheapest.size: 3, larger.size: 3}}
  - name: What the case gives is pinned
    load: 5
    series: b
    expect: {values: {size: 2, series: B}}
  - name: Nothing found
    load: 40
    expect: {verdict: fail, values: {size: absent, cheapest.size: absent, nearest.size: 3}, checks: {carries: skipped}}
