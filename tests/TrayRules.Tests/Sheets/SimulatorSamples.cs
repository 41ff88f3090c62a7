using System.IO.Compression;
using System.Text;

namespace TrayRules.Tests.Sheets;

/// <summary>
/// One invented column in each simulator's layout. Its trays are stages 2 and 3, with 2 m3/s of vapor at 4 and 5 kg/m3,
/// and 30 and 50 m3/h of liquid at 700 and 720 kg/m3. Stage 3 has a liquid feed.
/// </summary>
internal static class SimulatorSamples
{
    public const string DwsimTable = """
        Column Properties Profile

        Stage          P       T          mV      wV    rhoV          wL    rhoL     sigma
                     bar       C      kmol/h    kg/h   kg/m3        kg/h   kg/m3       N/m

        1              2      60           0       0       3       21000     690      0.02
        2              2      62         400   28800     3.5       21000     700      0.02
        3              2      64         400   28800       4       36000     720      0.02
        4              2      66         500   36000       5           0     730      0.02

        """;

    public const string AspenBackup = """
        MM "36.0" FLAVOR "NO" VERSION "36.0"
        ? BLOCK RADFRAC "K-1" ? \ "COL-CONFIG" CONDENSER =
        "PARTIAL-V" REBOILER = KETTLE \ ? BLOCK HEATER E1 ? \ CONDENSER = NONE \
         IDSET ID_7 (TRAY_NO) (1 2 3
         4) IDSET ID_8 (PROPERTIES) (242 *2 <10> ) LSET L_8 ( %ID_8 & %ID_7 )
         DSET BLOCK RADFRAC "K-1" TRAY_HYD @L_8 ( 2.1D+04 <3> 2.1D+04 <3> 3.6D+04
         <3> 5.0D+03 <3> ) IDSET ID_9 (PROPERTIES) (243 *2 <10> ) LSET L_9 ( %ID_9 &
         %ID_7 ) DSET BLOCK RADFRAC
         "K-1" TRAY_HYD @L_9 ( 8.0D+00 <1> 8.0D+00 <1> 1.0D+01 <1> 0.0 )
         IDSET ID_10 (PROPERTIES) (245 *2 <12> ) LSET L_10 ( %ID_10 & %ID_7 )
         DSET BLOCK RADFRAC "K-1" TRAY_HYD @L_10 ( 2.0D+00 <1> 2.0D+00 <1> 2.0D+00 <1> 0.0 )
         IDSET ID_11 (PROPERTIES) (246 *2 <38> ) LSET L_11 ( %ID_11 & %ID_7 )
         DSET BLOCK RADFRAC "K-1" TRAY_HYD @L_11 ( 6.9D-01 <3> 7.0D-01 <3> 7.2D-01 <3> 7.3D-01 <3> )
         IDSET ID_12 (PROPERTIES) (247 *2 <38> ) LSET L_12 ( %ID_12 & %ID_7 )
         DSET BLOCK RADFRAC "K-1" TRAY_HYD @L_12 ( 4.0D+00 <1> 4.0D+00 <1> 5.0D+00 <1> * <1> )

        """;

    public const string AspenGrid = """
        Stage,Mass flow liquid from,Mass flow vapor to,Density liquid from,Density vapor to,Molecular wt vapor to
        ,kg/hr,kg/hr,gm/cc,kg/cum,
        1,28800,28800,0.69,3.5,72
        2,21000,28800,0.7,4,72
        3,36000,36000,0.72,5,72
        4,5000,0,0.73,,

        """;

    public const string ChemSep = """
        [ChemSep]
        Version=8.30

        [Units]
        Flow=lbmol/h

        [Operation]
        2 Operation Column
        1 Operation kind Simple Distillation
        1 Condenser Total (Liquid product)
        1 Reboiler Partial (Liquid product)
        4 Stages

        [Results]
          1 Converged

        [Profiles]
         Stage  Temperature   Pressure    Vapour Flow    Liquid Flow    Duties
           1    3.33E+02      2.0E+05     3.0E-02        1.0E-01       -1.0E+06
           2    3.35E+02      2.0E+05     1.0E-01        1.0E-01        0.0E+00
           3    3.37E+02      2.0E+05     1.0E-01        1.25E-01       0.0E+00
           4    3.39E+02      2.0E+05     1.25E-01       1.0E-02        1.0E+06

        [Vapour Properties]
         Stage  Moleweight   Density    Viscosity
           1    8.0E+01      3.0E+00    9.0E-06
           2    8.0E+01      3.5E+00    9.0E-06
           3    8.0E+01      4.0E+00    9.0E-06
           4    8.0E+01      5.0E+00    9.0E-06

        [Liquid Properties]
         Stage  Moleweight          Density    Viscosity   Surface tension
           1    5.8333333333E+01    6.9E+02    3.0E-04     2.0E-02
           2    5.8333333333E+01    7.0E+02    3.0E-04     2.0E-02
           3    8.0E+01             7.2E+02    3.0E-04     2.0E-02
           4    9.0E+01             7.3E+02    3.0E-04     2.0E-02

        [End of Results]

        """;

    public const string ProII = """
                         UNIT 3, 'K1'  (CONT)
         TRAY LOADING REPORT

                -------  VAPOR TO TRAY  -------    ------  LIQUID FROM TRAY  ------
                                       DENSITY                  DENSITY     SURFACE
          TRAY  TEMP      RATE         AT COND     RATE         AT COND     TENSION
                DEG C    K*KG/HR        KG/M3     K*KG/HR        KG/M3      DYNE/CM
          ----  -----   ---------      -------   ---------      -------    --------
            1    62.0    28.8000         3.50     21.0000        690.0      20.000
            2    64.0    28.8000         4.00     21.0000        700.0       .9000
        1 PROJECT K-1       VERSION 10.2        PAGE P-14
          ==============================================================
                         UNIT 3, 'K1'  (CONT)

            3    66.0    36.0000         5.00     36.0000        720.0      20.000
            4   REBOILER                           5.0000        730.0      20.000

                ------  VAPOR FROM TRAY  ------    -------  LIQUID TO TRAY  -------
                                       DENSITY                  DENSITY     SURFACE
          TRAY  TEMP      RATE         AT COND     RATE         AT COND     TENSION
                DEG C    K*KG/HR        KG/M3     K*KG/HR        KG/M3      DYNE/CM
          ----  -----   ---------      -------   ---------      -------    --------
            1    60.0     7.8000         3.00    CONDENSER
            2    62.0    99.0000         3.50     21.0000        690.0      20.000

        """;

    public const string HysysStages = """
        СТУПЕНЬ ЗА СТУПЕНЬЮ РЕЗУЛЬТАТЫ: CS-1
        Ступени          Массовый расход жидкости Массовый расход пара
                         (kg/h)           (kg/h)
        2                2.100e+004       2.880e+004
        3                3.600e+004       3.600e+004
        Свойства
        Ступени          Массовая плотность жидкости Массовая плотность жидкости
                         (kg/m3)          (kg/m3)
        2                700.0            4.000
        3                720.0            5.000

        """;

    public const string HysysGeometry = """
        ПОДРОБНОСТИ ГЕОМЕТРИИ
        Общая Геометрия                                   CS-1
        Диаметр секции (m)                                1.800
        Показатель пенообразования                        0.8500
        Количество проходов                               1
        Расст. между тарел. (m)                           0.6000
        Значение Толщины Крышки (mm)                      2.000
        Активная область (m2)                             ---
        Сторона     Высота сливного порога (mm)           50.00
                    Зазор переточной трубки (mm)          40.00
                    Площадь верха перточной трубы (m2)    0.2500
        Центр       Высота сливного порога (mm)           99.00

        """;

    public static readonly string[] Trays = ["2: 2, 30, 4, 700", "3: 2, 50, 5, 720"];

    public static string Hysys(string name, string report) =>
        $"{new string('-', 40)}\n{name} (Дистилляция): Внутренние потоки\n{new string('-', 40)}\n{report}";

    public static string DwsimColumn(
        string id,
        string table = DwsimTable,
        string type = "DistillationColumn",
        string more = ""
    ) =>
        $"""
            <SimulationObject>
              <Type>DWSIM.UnitOperations.UnitOperations.{type}</Type><CondenserType>Total_Condenser</CondenserType>
              <ColumnPropertiesProfile>{table}</ColumnPropertiesProfile><Name>{id}</Name>{more}
            </SimulationObject>
            """;

    /// <summary>The parts of a column of four stages that give it a feed with this much vapor.</summary>
    public static string DwsimFeed(string stage) =>
        $"""
            <Stages>{string.Concat(
                Enumerable.Range(1, 4).Select(number => $"<Stage><Name>Stage{number}</Name><ID>id{number}</ID></Stage>")
            )}</Stages>
            <MaterialStreams><MaterialStream><StreamID>F</StreamID><StreamBehavior>Feed</StreamBehavior><AssociatedStage>{stage}</AssociatedStage></MaterialStream></MaterialStreams>
            """;

    public static string DwsimStream(string vaporKgPerSecond) =>
        $"""
            <SimulationObject><Type>MaterialStream</Type><Name>F</Name><Phases>
              <Phase><ID>0</ID><Properties><massflow>99</massflow></Properties></Phase>
              <Phase><ID>2</ID><Properties /><Properties><density>6</density><massflow>{vaporKgPerSecond}</massflow></Properties></Phase>
            </Phases></SimulationObject>
            """;

    public static string Dwsim(string objects) =>
        $"""
            <?xml version="1.0" encoding="utf-8"?>
            <DWSIM_Simulation_Data>
              <SimulationObjects>{objects}</SimulationObjects>
              <GraphicObjects>
                <GraphicObject><Name>a</Name><Tag>Splitter</Tag></GraphicObject><GraphicObject><Name>b</Name><Tag>Stripper</Tag></GraphicObject>
              </GraphicObjects>
            </DWSIM_Simulation_Data>
            """;

    public static byte[] Zipped(string xml)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, text) in new[] { ("flowsheet.db", "data"), ("flowsheet.xml", xml) })
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }
        return bytes.ToArray();
    }

    /// <summary>The column in the layout of this name.</summary>
    public static byte[] Of(string layout) =>
        layout == "dwxmz"
            ? Zipped(Dwsim(DwsimColumn("a")))
            : Encoding.UTF8.GetBytes(
                layout switch
                {
                    "dwsim text" => DwsimTable,
                    "dwxml" => Dwsim(DwsimColumn("a", more: DwsimFeed("id3")) + DwsimStream("0")),
                    "bkp" => AspenBackup,
                    "aspen grid" => AspenGrid,
                    "sep" => ChemSep,
                    "out" => ProII,
                    _ => Hysys("K-1", HysysGeometry + HysysStages),
                }
            );

    public static TheoryData<string> Layouts =>
        ["dwsim text", "dwxml", "dwxmz", "bkp", "aspen grid", "sep", "out", "hysys"];
}
