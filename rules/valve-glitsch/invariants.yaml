# yaml-language-server: $schema=../schemas/pack.schema.json
# A lower limit always hides these numbers, so no example can hold them. A large slip in one would still move results.
invariants:
  hidden_numbers_are_as_published:
    title: {en: The numbers that other limits hide are as published, ru: Числа за другими пределами равны опубликованным}
    ref: {en: "Bulletin 4900 chart, as read by DWSIM 10", ru: график бюллетеня 4900 в оцифровке DWSIM 10}
    vary: {DV: [4], chart_spacing: [24, 36, 48], chart_density: [8, 10]}
    require: >-
      light_vapor_density == 0.17 and dense_vapor_limits.capacity == 0.470
      and capacity_chart.capacity == if(chart_density == 8,
        if(chart_spacing == 24, 0.330, if(chart_spacing == 36, 0.360, 0.370)),
        if(chart_spacing == 24, 0.310, if(chart_spacing == 36, 0.335, 0.345)))
