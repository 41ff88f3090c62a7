method: works-sieve
inputs: {tray_spacing: 600, active_area: 2, weir_length: 1, vapor_flow: 2, liquid_flow: 27, vapor_density: 4, liquid_density: 700}
expect:
  source: The formulas, evaluated separately
  verdict: pass
  values: {f_factor: 2, weir_crest: 27, mean_tray_drop: 425.409}
