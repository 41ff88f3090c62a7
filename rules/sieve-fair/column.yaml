# yaml-language-server: $schema=../schemas/pack.schema.json
# What makes two stages' trays the same. The totals are in ../shared/totals.yaml.
column:
  tray: [diameter, passes, tray_spacing, downcomer_fraction, hole_fraction]
  same: [downcomer_area, active_area, hole_area, perforated_area, hole_diameter, plate_thickness, weir_length,
         central_weir_length, weir_height, downcomer_gap]
