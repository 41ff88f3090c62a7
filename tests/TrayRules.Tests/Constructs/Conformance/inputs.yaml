include: [loads]
inputs:
  gap: {unit: mm, default: 2 * depth}
  depth: {unit: mm, default: 2 cm}
  label: {optional: true}
formulas:
  has_gap: given(gap)
workflows:
  run:
    steps: [{compute: [liquid_flow, gap, label, has_gap]}]
---
inputs: {liquid_density: 800}
sections:
  - name: Fallback and default
    liquid_mass_flow: 8 t/h
    expect: {values: {liquid_flow: 10, gap: 40, label: absent, has_gap: false}}
  - name: Within 1 % the given value stands, and a default need not agree
    liquid_mass_flow: 8000
    liquid_flow: 10.09
    gap: 1 in
    label: 3
    expect: {values: {liquid_flow: 10.09, gap: 25.4, label: 3, has_gap: true}}
