# The units that packs and cases may use. Each is an amount of units defined above it.
# Products and powers of these need no entry: m3/(m*h), кг/м³ and lb/ft3 are read as they stand.
#   is      its size; "base" starts a new dimension
#   offset  where its zero lies
#   ru      how Russian reports spell it
#   also    other spellings. Letter case, spaces and full stops are free.
# A units.yaml in a rules folder of your own adds to this one.
units:
  # Length, area, volume
  m: {is: base, ru: м, also: [meter, meters, metre, metres]}
  cm: {is: 0.01 m, ru: см}
  dm: {is: 0.1 m, ru: дм}
  mm: {is: 0.001 m, ru: мм}
  in: {is: 25.4 mm, ru: дюйм, also: [inch, inches]}
  ft: {is: 12 in, ru: фут, also: [foot, feet]}
  sqm: {is: 1 m2, also: [кв.м]}
  sqft: {is: 1 ft2}
  sqin: {is: 1 in2}
  cum: {is: 1 m3, also: [куб.м]}
  cuft: {is: 1 ft3}
  cc: {is: 1 cm3}
  l: {is: 1 dm3, ru: л, also: [liter, litre]}
  ml: {is: 1 cm3, ru: мл}
  gal: {is: 231 in3, ru: гал, also: [USgal]}
  bbl: {is: 42 gal, ru: барр, also: [barrel]}

  # Time
  s: {is: base, ru: с, also: [sec, сек]}
  min: {is: 60 s, ru: мин}
  h: {is: 3600 s, ru: ч, also: [hr, hour, час]}
  d: {is: 24 h, ru: сут, also: [day, сутки]}

  # Flow
  gpm: {is: 1 gal/min, ru: гал/мин, also: [USGPM]}
  cfs: {is: 1 ft3/s, also: [acfs]}
  cfm: {is: 1 ft3/min, also: [acfm]}
  bpd: {is: 1 bbl/d}

  # Mass. "ton" is left out: it means three different masses.
  kg: {is: base, ru: кг}
  g: {is: 0.001 kg, ru: г, also: [gm]}
  t: {is: 1000 kg, ru: т, also: [tonne]}
  lb: {is: 0.45359237 kg, ru: фунт, also: [lbs, lbm]}

  # Force and pressure
  N: {is: 1 kg*m/s2, ru: Н}
  mN: {is: 0.001 N, ru: мН}
  dyn: {is: 0.00001 N, ru: дин, also: [dyne, dynes]}
  kgf: {is: 9.80665 N, ru: кгс}
  lbf: {is: 4.4482216152605 N}
  Pa: {is: 1 N/m2, ru: Па}
  mPa: {is: 0.001 Pa, ru: мПа}
  kPa: {is: 1000 Pa, ru: кПа}
  MPa: {is: 1000 kPa, ru: МПа}
  bar: {is: 100 kPa, ru: бар, also: [bara]}
  mbar: {is: 100 Pa, ru: мбар}
  atm: {is: 101325 Pa, ru: атм}
  at: {is: 1 kgf/cm2, ru: ат, also: [ата, kg/cm2, кг/см2]}
  psi: {is: 1 lbf/in2, also: [psia]}
  mmHg: {is: 133.322387415 Pa, ru: мм рт. ст.}
  mmH2O: {is: 9.80665 Pa, ru: мм вод. ст.}
  inH2O: {is: 249.08891 Pa}
  barg: {is: 1 bar, offset: 1 atm}
  psig: {is: 1 psi, offset: 1 atm}
  ати: {is: 1 at, offset: 1 atm}

  # Viscosity
  cP: {is: 1 mPa*s, ru: сП, also: [сПз]}
  uPa: {is: 0.001 mPa, ru: мкПа, also: [μPa]}

  # Temperature
  K: {is: base, ru: К}
  °C: {is: 1 K, offset: 273.15 K, ru: °С, also: [C, degC, ℃]}
  °F: {is: 0.5555555555555556 K, offset: 255.3722222222222 K, also: [F, degF]}

  # Shares
  "%": {is: 0.01}

# Units that are tried only when no unit above, and none of your own, has that spelling. So a spelling
# that a release adds here never changes what your files mean.
further_units:
  inch_mark: {is: 1 in, ru: дюйм, also: ['"', "″", "”", "''", дюйма, дюймов]}
  foot_mark: {is: 1 ft, ru: фут, also: ["'", "′"]}
  millimetre: {is: 1 mm, ru: мм, also: [millimetres, millimeter, millimeters]}
  litres: {is: 1 l, ru: л, also: [liters, ltr]}
  tonnes: {is: 1 t, ru: т, also: [тонн]}
  klb: {is: 1000 lb}
  m3h: {is: 1 m3/h, ru: м³/ч, also: [m3ph, cmh]}
  тыс.м3/ч: {is: 1000 m3/h, ru: тыс. м³/ч, also: [тыс.м3/час]}
  тыс.кг/ч: {is: 1 t/h, ru: тыс. кг/ч}
  tph: {is: 1 t/h, ru: т/ч}
  lpm: {is: 1 l/min, ru: л/мин}
  cfh: {is: 1 ft3/h, also: [acfh]}
  cps: {is: 1 cP, ru: сП, also: [centipoise, cpoise]}
  poise: {is: 100 cP, ru: пуаз}
  °R: {is: 0.5555555555555556 K, also: [degR]}
  mmWC: {is: 1 mmH2O, ru: мм вод. ст., also: [мм в. ст.]}
  inWC: {is: 1 inH2O}
  percent: {is: 1 %, ru: "%", also: [pct, проц]}

  # Gauge pressures count from one standard atmosphere.
  bar(g): {is: 1 bar, offset: 1 atm, ru: бар (изб.), also: [bar gauge, бар изб., бари]}
  mbarg: {is: 1 mbar, offset: 1 atm, ru: мбар (изб.), also: [mbar(g)]}
  Pag: {is: 1 Pa, offset: 1 atm, ru: Па (изб.), also: [Pa(g), Па изб.]}
  kPag: {is: 1 kPa, offset: 1 atm, ru: кПа (изб.), also: [kPa(g), kPa gauge, кПа изб., кПа(и)]}
  MPag: {is: 1 MPa, offset: 1 atm, ru: МПа (изб.), also: [MPa(g), MPaG, MPa(G), MPa gauge, МПа изб., МПа(и)]}
  psi(g): {is: 1 psi, offset: 1 atm, also: [psi gauge]}
  atmg: {is: 1 atm, offset: 1 atm, ru: атм (изб.), also: [atm(g), атм изб.]}
  kgf/cm2g:
    is: 1 at
    offset: 1 atm
    ru: кгс/см² (изб.)
    also: [kgf/cm2(g), kg/cm2g, kg/cm2(g), кгс/см2 изб., кг/см2 изб., кг/см2 (изб.)]

  # Pressures that are marked as absolute
  bar(a): {is: 1 bar, ru: бар (абс.), also: [bar abs, bar(abs), бар абс.]}
  mbara: {is: 1 mbar, ru: мбар (абс.), also: [mbar(a)]}
  kPaa: {is: 1 kPa, ru: кПа (абс.), also: [kPa(a), kPa abs, kPa(abs), кПа абс.]}
  MPaa: {is: 1 MPa, ru: МПа (абс.), also: [MPa(a), MPaA, MPa(A), MPa abs, MPa(abs), МПа абс.]}
  psi(a): {is: 1 psi, also: [psi abs]}
  kgf/cm2a:
    is: 1 at
    ru: кгс/см² (абс.)
    also: [kgf/cm2(a), kg/cm2a, kg/cm2(a), kg/cm2 abs, кгс/см2 абс., кг/см2 абс., кг/см2 (абс.)]

# The units that --units shows to people, in place of those that a pack declares. Other units are shown as they are.
# Your own units.yaml may add sets, or entries to these.
sets:
  si:
    in: mm
    ft: m
    in2: mm2
    ft2: m2
    ft3: m3
    ft/s: m/s
    ft3/s: m3/s
    gpm: m3/h
    gpm/in: m3/(m*h)
    gpm/ft2: m3/(m2*h)
    lb/h: kg/h
    lb/ft3: kg/m3
    1/ft2: 1/m2
    psi: kPa
    inH2O: Pa
    °F: °C
  us:
    mm: in
    m: ft
    mm2: in2
    m2: ft2
    m3: ft3
    m/s: ft/s
    m3/s: ft3/s
    m3/h: gpm
    m3/(m*h): gpm/in
    m3/(m*s): gpm/in
    m3/(m2*h): gpm/ft2
    kg/h: lb/h
    kg/s: lb/h
    kg/m3: lb/ft3
    1/m2: 1/ft2
    Pa: psi
    kPa: psi
    MPa: psi
    bar: psi
    kgf/cm2: psi
    mN/m: dyn/cm
    °C: °F

# Amounts at standard conditions, and moles. A flow in these is refused, and the message says why.
not_actual: [Nm3, Sm3, std m3, scm, scmh, scf, scfm, scfh, scfd, mscfd, mscfh, mmscf, mmscfd, mol, kmol, kgmol, kgmole, gmol,
             gmole, lbmol, lbmole, lb-mol, kg-mol, нм3, ст.м3, тыс.нм3, моль, кмоль]
