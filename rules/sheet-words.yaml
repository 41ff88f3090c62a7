# The words that people put in spreadsheets, in English and Russian. With these, a header such as "Vap. Dens." or
# "ρп, кг/м3" is understood although no pack has it as a title. A pack's own names, titles and aliases always come first.
# A sheet-words.yaml in a rules folder of your own adds to this one. Letter case and punctuation are free.

# Words that mean the same. The sections below use the first word of each line.
synonyms:
  vapor: [vapour, vapors, vapours, vap, gas, v, g, пар, пара, паров, пару, паровая, паровой, газ, газа, газу, газовая,
          газовой, п, г]
  liquid: [liquids, liq, l, жидкость, жидкости, жидкая, жидкой, жидк, жид, ж]
  flow: [flows, rate, rates, flowrate, load, loads, loading, traffic, q, расход, расходы, расх, нагрузка, нагрузки, поток]
  mass: [weight, wt, w, массовый, массовая, масс]
  volume: [volumetric, vol, объемный, объемная, объемн, объем]
  density: [densities, dens, den, rho, ro, ρ, плотность, плотн, плот, пл, ро]
  viscosity: [visc, vis, mu, μ, µ, eta, η, вязкость, вязк]
  surface: [surf, поверхностное, поверхностного, поверхн, пов]
  tension: [tens, натяжение, натяжения, натяж, нат]
  sigma: [σ, сигма]
  specific: [spec, sp, relative, rel, относительная, относит, отн]
  gravity: [grav, gr]
  temperature: [temp, температура, темп]
  pressure: [pres, press, давление, давл]
  diameter: [dia, diam, ø, диаметр, диам]
  column: [tower, vessel, shell, колонна, колонны, колонне, аппарата]
  inside: [inner, internal, внутренний, внутр]
  tray: [trays, plate, plates, stage, тарелка, тарелки, тарелке, тарелку, тарелок, тарелками, ступени, ступень]
  spacing: [расстояние, расст, межтарельчатое, шаг]
  weir: [weirs, слива, сливов, порога, сливного, сливной]
  length: [len, длина, периметр]
  height: [ht, высота]
  area: [площадь, сечение, сечения]
  downcomer: [downcomers, dc, перелива, переливов, перелив]
  clearance: [gap, зазор]
  hole: [holes, отверстия, отверстий, отв]
  slot: [slots, щелей, прорезей]
  open: [free, свободное]
  thickness: [thk, толщина]
  system: [системы]
  foam: [foaming, derating, вспенивания, вспениваемости, пенообразования]
  factor: [coefficient, coeff, коэффициент, коэф, коэфф, фактор, показатель]
  passes: [pass, потоков, поточность]
  number: [no, count, qty, число, количество, кол]

# Words that add nothing to the meaning of a header.
fillers: [of, the, to, from, at, in, on, per, tray, actual, act, operating, flowing, hot, working, cond, conditions, phase,
          dynamic, net, value, при, на, с, со, по, в, к, между, рабочих, рабочая, рабочее, рабочий, раб, условиях, усл, фаза,
          фазы, фазе, динамическая, фактический, процесса]

# A header with one of these is never guessed at: it is not the value at the tray's conditions.
never: [standard, std, stp, ntp, normal conditions, normal cond, molar, mole, kinematic, нормальных, стандартных, н у,
        ст усл, мольный, кинематическая]

# Headers by input, in any order of words. An input that a pack lacks is passed over.
headers:
  vapor_flow: [vapor flow, vapor volume flow]
  vapor_mass_flow: [vapor mass flow, vapor mass]
  liquid_flow: [liquid flow, liquid volume flow]
  liquid_mass_flow: [liquid mass flow, liquid mass]
  vapor_density: [vapor density, vapor mass density]
  # A unit in brackets is that of a bare number. Specific gravity counts from water at 1000 kg/m3.
  liquid_density: [liquid density, liquid mass density, "specific gravity [g/cm3]", "liquid specific gravity [g/cm3]",
                   "sg [g/cm3]", "liquid sg [g/cm3]", "liquid specific density [g/cm3]"]
  vapor_viscosity: [vapor viscosity]
  liquid_viscosity: [liquid viscosity]
  surface_tension: [surface tension, liquid surface tension, surface tension factor, sigma, liquid sigma]
  system_factor: [system factor, foam factor, system foam factor]
  required_turndown: [turndown, turndown ratio]
  diameter: [diameter, column diameter, inside diameter, column inside diameter, column id, column i d]
  tray_spacing: [spacing]
  passes: [number passes]
  weir_length: [weir length, outlet weir length]
  weir_height: [weir height, outlet weir height]
  downcomer_area: [downcomer area]
  downcomer_gap: [downcomer clearance]
  deck_thickness: [plate thickness]
  plate_thickness: [deck thickness]
  working_area: [рабочая area]
  slot_area: [slot area]
  hole_diameter: [hole diameter, hole size]

# Headers that say enough only together with a unit of the right kind, as in "Vapor, kg/h".
headers_with_unit:
  vapor_flow: [vapor, vapor volume]
  liquid_flow: [liquid, liquid volume]
  vapor_density: [vapor]
  liquid_density: [liquid]
  vapor_viscosity: [vapor]
  liquid_viscosity: [liquid]
  temperature: [temperature, t, т]
  pressure: [pressure, p, р]
  diameter: [id, d к]
  tray_spacing: [ts, h т, нт]
  free_area_fraction: [open area]

# The loads of one section. Each that a sheet has becomes a section of its own.
loads:
  min: [minimum, мин, минимум, минимальный, минимальная, минимальное]
  normal: [norm, nor, nominal, nom, норм, норма, нормальный, нормальная, ном, номинал, номинальный, номинальная]
  max: [maximum, макс, максимум, максимальный, максимальная, максимальное]
  design: [rated, расчетный, расчетная, проектный, проектная]
  turndown: []

# The inputs that make a table a table of loads
flows: [vapor_flow, vapor_mass_flow, liquid_flow, liquid_mass_flow]

# The sizes of a tray. If a case gives one, a simulator's geometry is not used.
sizes: [diameter, tray_spacing, modification, passes, working_area, active_area, perforated_area, downcomer_area,
        downcomer_fraction, downcomer_gap, under_downcomer_area, weir_length, weir_height, flow_path_length, slot_area,
        valve_area, valve_count, hole_area, hole_fraction, hole_diameter, free_area_fraction, slot_width, plate_thickness,
        deck_thickness, central_weir_length, central_downcomer_area, central_downcomer_gap]

# Headings over the values of one phase, as in VAPOR TO TRAY
phases: [vapor, liquid]

# Quantities that are never offered as a method's input
unrelated: [mw, molecular, mol, efficiency, enthalpy, duty, composition, conductivity, compressibility, rev, revision, page,
            date, project, молекулярная, молярная, кпд, эффективность, энтальпия, состав, лист, дата, проект]

# Under a heading with one of these, a diameter or a flow is not the tray's.
equipment: [drum, nozzle, nozzles, reboiler, condenser, pump, exchanger, pipe, piping, manway, manhole, штуцер, штуцеры,
            штуцеров, емкость, кипятильник, конденсатор, насос, теплообменник, трубопровод, люк]

# A name with no values is a subheading if it has one of these and the sections' names do not.
subheadings: [section, case, part, zone, table, часть, секция, режим, зона, таблица, таблицы]

# Headers of columns, or labels of rows, that hold no input
names: [name, section, section name, имя, название, наименование, сечение, расчетное сечение, расчетные сечения, секция]
stages: [stage, stage no, stage number, tray, tray no, tray number, tray numbers, tray nos, trays, stages, plate, plate no, theoretical stage,
         ступень, ступени, тарелка, тарелки, номер тарелки, номер ступени]
counters: ["№", "#", "no", n, nr, № п/п, номер, run, run no, опыт, № опыта, номер опыта]
cases: [case, load case, load, operating case, scenario, mode, location, position, zone, режим, вариант, нагрузка, зона]
labels: [parameter, parameters, property, quantity, description, item, variable, параметр, параметры, показатель,
         показатели, величина, значение, наименование параметра, наименование показателя]
units: [unit, units, uom, unit of measure, ед, ед изм, единица, единицы, единица измерения, единицы измерения, размерность]
symbols: [symbol, symbols, обозначение, обозн]

# What a cell in a row of units says for a plain number
no_unit: [fraction, frac, dimensionless, none, ratio, pcs, доли, доля, доли ед, б/р, безразм, шт]

# Rows that are no sections
totals: [total, totals, grand total, subtotal, sum, delta, difference, margin, tolerance, deviation, Σ, итого, итог, всего,
         сумма, разность, запас, допуск, отклонение]
# "Среднее" may also be the middle section, so an average must be the last of its rows and lie among their values.
averages: [average, avg, mean, weighted average, среднее, средневзвешенное]
notes: [note, notes, nb, remark, remarks, comment, comments, source, prepared, checked, approved, page, примечание,
        примечания, прим, комментарий, источник, разработал, проверил, утвердил]

# What stands for the unit in the row above
ditto: [same, ditto, "»", -"-, то же]

# What stands in a cell whose number is not known yet. Its section gets an error.
placeholders: [n/a, na, tbd, tba, tbc, hold, x, "?", nan, н/д, нет, нет данных]

# Beside the name, title or symbol of a result, one of these heads a column of measurements. See "trayrules validate".
measured: [measured, meas, observed, experimental, измерено, измеренное, измеренный, измеренная, измеренные, измерение,
           измер, изм, замер, замеренное, замеренный, замеренная, опытное, опытный, опытная, эксперимент, эксп]
