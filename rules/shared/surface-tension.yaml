# yaml-language-server: $schema=../schemas/pack.schema.json
# The lower bound catches a value in N/m typed without its unit.
inputs:
  surface_tension:
    title: {en: Surface tension, ru: Поверхностное натяжение}
    symbol: σ
    unit: mN/m
    at_least: 0.1
    at_most: 200
    why:
      en: A bare number is in mN/m (dyn/cm), so water is 72.7; or write 0.0727 N/m.
      ru: "Число без единицы читается в мН/м (дин/см): для воды это 72,7, или 0,0727 Н/м."
