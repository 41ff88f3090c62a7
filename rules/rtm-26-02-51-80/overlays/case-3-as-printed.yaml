# yaml-language-server: $schema=../../schemas/overlay.schema.json
# Takes back erratum E5.
overlay: rtm-26-02-51-80
reason: {en: Design case 3 as printed, ru: "Случай 3 проектного расчёта, как он напечатан"}
constants:
  case_3_reading: below
