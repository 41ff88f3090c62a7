format: 1
method: works-sieve
method_revision: A
inputs: {tray_spacing: 600, active_area: 2, weir_length: 1, vapor_density: 4, liquid_density: 700, service: fouling, required_turndown: 2}
sections:
  - {name: Top, vapor_flow: 1.8, liquid_flow: 27, tray_count: 12}
  - {name: Bottom, vapor_flow: 2, liquid_flow: 45, tray_count: 8}
