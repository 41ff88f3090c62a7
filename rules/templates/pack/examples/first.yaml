method: new-method
title: First example
inputs:
  diameter: 2 m
  weir_length: 1.5 m
  vapor_flow: 3.1416 m3/s
  liquid_flow: 60 m3/h
  vapor_density: 4 kg/m3
  liquid_density: 700 kg/m3
expect:
  source: The loads are chosen so that the results are round.
  tolerance: 0.1 %
  verdict: pass
  values: {f_factor: 2, weir_load: 40}
