method: rtm-26-02-51-80
title: Stabilizer K-1
inputs: {tray_type: TSK-100, tray_spacing: 600 mm, diameter: 1800 mm, working_area: 1.83 m2, downcomer_area: 0.356 m2,
         weir_length: 1.43 m, downcomer_gap: 60 mm, slot_area: 0.275 m2, valve_area: 0.275 m2, system: stabilization,
         required_turndown: 2, vapor_density: 22.5 kg/m3, liquid_density: 512 kg/m3,
         vapor_flow: 2900 m3/h, liquid_flow: 68 m3/h}
