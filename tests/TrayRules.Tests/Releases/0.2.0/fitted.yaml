overlay: rtm-26-02-51-80
reason:
  en: "Fitted to plant-test.csv (12 measurements, relative errors). tray_drop_pa: bias +0.1 %, deviation 1.2 %; before: bias -10.3 %, deviation 3.1 %. On points left out: bias +0.1 %, deviation 1.3 %. Standard errors: dry_resistance 0.0364."
  ru: "Подобрано по plant-test.csv (измерений: 12; по относительным ошибкам). tray_drop_pa: смещение +0,1 %, разброс 1,2 %; до подбора: смещение -10,3 %, разброс 3,1 %. На исключённых точках: смещение +0,1 %, разброс 1,3 %. Стандартные ошибки: dry_resistance 0,0364."

constants:
  dry_resistance: 5.6419853

# What the data covered. A run outside it gets a warning.
fitted_range:
  tray_type: ["TSK-100"]
  diameter: [1800, 1800]  # mm
  weir_length: [1.43, 1.43]  # m
  slot_area: [0.275, 0.275]  # m2
  valve_area: [0.275, 0.275]  # m2
  vapor_density: [22.5, 22.5]  # kg/m3
  liquid_density: [512, 512]  # kg/m3
  vapor_flow: [0.4166, 1.028]  # m3/s
  liquid_flow: [38, 85]  # m3/h
