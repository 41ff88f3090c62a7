format: 1
method: rtm-26-02-51-80
workflow: design
title: Колонна К-101
document: {project: Unit 100, item: K-101, revision: A}
inputs: {tray_spacing: 600, system_factor: 1, required_turndown: 1.5, tray_efficiency: 70 %, greatest_total_drop: 20 kPa}
sections:
  - {name: Верх, stages: 2-3}
  - {name: Bottom, stages: 4-5, tray_spacing: 700}
