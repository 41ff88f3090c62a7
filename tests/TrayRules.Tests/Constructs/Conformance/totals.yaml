inputs:
  feed: {choices: [a, b, c]}
  factor: {default: 2}
  size: {optional: true}
tables:
  feeds:
    match: {feed: exact}
    columns: {flow: {unit: kg/h}}
    rows: [{feed: a, flow: 10}, {feed: b, flow: 30}, {feed: c, flow: 20}]
formulas:
  scaled: {unit: kg/h, value: factor * feeds.flow}
  is_large: feeds.flow > 15
  patchy:
    cases:
      - {when: feed == 'b', value: absent, reason: Not known.}
      - otherwise: 1
  area: size^2
  total: {unit: kg/h, value: "sum(feeds, scaled)"}
  share: feeds.flow / sum(feeds, feeds.flow)
  spread: {unit: kg/h, value: "greatest(feeds, feeds.flow) - least(feeds, feeds.flow)"}
  large_count: count(feeds, is_large)
  known_count: count(feeds, patchy)
  unknown_sum: sum(feeds, patchy)
  kept_area: sum(fitting, area) + fitting.area
  empty_sum: sum(none, area)
  empty_least: least(none, area)
checks:
  fits: area <= 10
searches:
  fitting: {vary: {size: [1, 2, 3, 4]}, check: fits, keep: all}
  none: {vary: {size: [5, 6]}, check: fits, keep: all}
workflows:
  run:
    steps:
      - compute: [total, share, spread, large_count, known_count, unknown_sum, kept_area, empty_sum, empty_least]
---
# The key that the case gives does not narrow a total.
inputs: {feed: b}
expect:
  values:
    {total: 120, share: 0.5, spread: 20, large_count: 2, known_count: 2, unknown_sum: absent, kept_area: 15,
     empty_sum: 0, empty_least: absent}
