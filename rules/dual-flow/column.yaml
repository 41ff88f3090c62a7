# yaml-language-server: $schema=../schemas/pack.schema.json
# What makes two stages' trays the same. The totals are in ../shared/totals.yaml.
since: 0.2.0

column:
  tray: [diameter, tray_spacing, opening_shape, free_area_fraction]
  same: [hole_diameter, plate_thickness]

formulas:
  mean_tray_drop:
    title: {en: Pressure drop of one tray, ru: Сопротивление одной тарелки}
    symbol: {en: ΔP_m, ru: ΔP_ср}
    unit: Pa
    value: tray_drop_pa
