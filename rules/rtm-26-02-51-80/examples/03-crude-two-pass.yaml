# yaml-language-server: $schema=../../schemas/case.schema.json
# Двухпоточные тарелки атмосферной колонны: проверяются и боковые, и центральный переливы. Нагрузки условные.
# Two-pass trays of a crude column, typed in Russian: both the side and the central downcomers are rated.
method: rtm-26-02-51-80
workflow: rating
title: Атмосферная колонна К-2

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

sections:
  - name: Бензиновая секция
    tray_type: ТСК-200
    valve_area: 0,545 м²
    vapor_flow: 31 500 м³/ч
    liquid_flow: 165 м³/ч
    vapor_density: 4,1 кг/м³
    liquid_density: 668 кг/м³
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: pass
      values:
        weir_load: 40.94293
        velocity_factor: 0.09471353
        max_velocity_factor: 0.09909094
        turndown: 2.827769
        downcomer_velocity: 0.0503663
        tray_drop: 136.0626
        froth_height: 601.374
        central.weir_load: 24.44444
        central.turndown: 2.444444
        central.froth_height: 558.6991
      checks: {central.downcomer_backup: pass}

  - name: Отгонная секция
    tray_type: ТС
    vapor_flow: 18 720 м³/ч
    liquid_flow: 240 м³/ч
    vapor_density: 5,2 кг/м³
    liquid_density: 745 кг/м³
    expect:
      source: A separate calculation by the same equations; the standard has no worked example.
      tolerance: 0.001 %
      verdict: pass
      values:
        weir_load: 59.55335
        velocity_factor: 0.06004975
        max_velocity_factor: 0.0705345
        turndown: 2.558811
        downcomer_velocity: 0.07326007
        tray_drop: 117.4387
        froth_height: 524.405
        central.weir_load: 35.55556
        central.turndown: 2.011662
        central.froth_height: 446.6858
      checks: {central.downcomer_backup: pass}
