inputs: {total: {default: 3}}
formulas:
  x: {solve: x + y == total, between: [-10, 10]}
  y: {solve: x - 2 * y == 0, between: [-10, 10]}
  # Sizes far apart, a root that cannot be taken at the middle, and a link through a plain formula
  big: {solve: sqrt(big - 6e5) * small == product, between: [0, 1e6]}
  small: {solve: small * big == 1.28e-3, between: [1e-10, 1e-7]}
  product: 200 * 2e-9 + 0 * small
  p: {solve: p * q * r == 6, between: [0.5, 1.5]}
  q: {solve: q^2 + p == 5, between: [0, 4]}
  r: {solve: exp(r - 3) == p, between: [0, 5]}
scenarios:
  with_y: {with: {y: 0.5}}
  doubled: {with: {total: 2 * total}}
workflows:
  run: {steps: [{compute: [y, x, with_y.x, doubled.x, big, small, p, q, r]}]}
---
expect:
  tolerance: 1e-9 %
  values: {x: 2, y: 1, with_y.x: 2.5, doubled.x: 4, big: 640000, small: 2e-9, p: 1, q: 2, r: 3}
