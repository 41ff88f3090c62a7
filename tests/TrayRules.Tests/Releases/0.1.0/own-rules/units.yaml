# Spellings that a later release may also want, with this user's own meanings and order.
units:
  klb: {is: 1000 lb}
  works_kPa: {is: 1000 Pa}
  kPag: {is: 1 works_kPa, offset: 100 kPa}
  centipoise_works: {is: 1 cP, also: [cps, centipoise]}
  megalitre: {is: 1000 m3, also: [ML]}
  inch_works: {is: 25 mm, also: ['"']}
  gauge_bar: {is: 1 bar, offset: 1 bar, also: [BAR(G)]}
