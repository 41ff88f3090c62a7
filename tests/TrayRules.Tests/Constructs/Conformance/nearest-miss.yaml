inputs:
  load: {}
  size: {optional: true}
formulas:
  rank:
    cases:
      - {when: size == 2, value: absent, reason: Unranked.}
      - otherwise: size
checks:
  fits: load <= size
  found: exists(with_check)
searches:
  largest: {vary: {size: [2, 1, 3]}, order_by: {descending: rank}}
  smallest: {vary: {size: [1, 2, 3]}, check: fits, otherwise: nearest}
  with_check:
    vary: {size: [1, 2, 3]}
    where: size < 3
    check: fits
    otherwise: {name: wider, where: "true", check: found}
workflows:
  run:
    steps:
      - compute: largest.size
      - {adopt: smallest, compute: size, check: fits}
      - {adopt: with_check, check: fits}
---
sections:
  - name: Found
    load: 1.5
    expect: {verdict: pass, values: {largest.size: 3, size: 2, nearest.size: absent}}
  - name: Missed
    load: 4
    expect: {verdict: fail, values: {size: absent, nearest.size: 3}, checks: {fits: skipped, nearest.fits: fail}}
  - name: Only the wider one passes
    load: 2.5
    expect: {verdict: fail, checks: {found: fail, wider.fits: pass}}
