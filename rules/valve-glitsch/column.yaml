# yaml-language-server: $schema=../schemas/pack.schema.json
# What makes two stages' trays the same. The totals are in ../shared/totals.yaml.
column:
  tray: [diameter, passes, tray_spacing, downcomer_fraction, valves_per_area]
  same: [downcomer_area, active_area, flow_path_length, weir_length, central_weir_length, weir_height, downcomer_gap,
         under_downcomer_area, valve_count, valve_type, valve_thickness, valve_density, deck_thickness]
