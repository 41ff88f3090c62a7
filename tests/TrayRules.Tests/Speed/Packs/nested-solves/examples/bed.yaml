method: nested-solves
inputs: {gas_velocity: 0.4, liquid_velocity: 0.005}
