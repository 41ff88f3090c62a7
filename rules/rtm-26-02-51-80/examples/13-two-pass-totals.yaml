# yaml-language-server: $schema=../../schemas/case.schema.json
# The trays of 03-crude-two-pass.yaml, with side and central downcomers in turn. The loads are invented.
method: rtm-26-02-51-80
workflow: rating
title: Атмосферная колонна К-2, итоги

inputs:
  system: Атмосферная перегонка нефти
  feed_range: 1,1
  section_range: 1,15
  throughput_range: 1,5
  tray_spacing: 0,55 м
  diameter: 3400 мм
  passes: 2
  working_area: 7,26 м²
  downcomer_area: 0,91 м²
  weir_length: 4,03 м
  central_downcomer_area: 0,88 м²
  central_weir_length: 6,75 м
  downcomer_gap: 60 мм
  slot_area: 1,09 м²
  tray_type: ТС
  liquid_flow: 240 м³/ч
  vapor_density: 5,2 кг/м³
  liquid_density: 745 кг/м³
sections:
  - {name: "Отгонная секция, макс", vapor_flow: 18 720 м³/ч, tray_count: 6}
  - {name: "Отгонная секция, норма", vapor_flow: 17 000 м³/ч, tray_count: 6}

expect:
  source: Two loads of one section count once. Six trays span five spacings.
  values: {tray_count: 6, trayed_height: 2.75}
