using System.Globalization;
using System.Text;
using TrayRules.Results;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Units;

public class TypedValueTests
{
    [Theory]
    [InlineData("4320 m3/h", "m3/s", 1.2)]
    [InlineData("18 720 м³/ч", "m3/s", 5.2)]
    [InlineData("18\u00A0720,0\u202Fм3/час", "m3/s", 5.2)]
    [InlineData("55m3/h", "m3/h", 55)]
    [InlineData("55 M^3/HR", "m3/h", 55)]
    [InlineData("2,9", "m", 2.9)]
    [InlineData("0,234", "m", 0.234)]
    [InlineData("1234,567", "m", 1234.567)]
    [InlineData("1,234.5", "m", 1234.5)]
    [InlineData("1.234,5", "m", 1234.5)]
    [InlineData("1,234,567", "m", 1234567)]
    [InlineData("1,8e-5", "Pa*s", 1.8e-5)]
    [InlineData("0600", "mm", 600)]
    [InlineData("0.6 m", "mm", 600)]
    [InlineData("24 in", "mm", 609.6)]
    [InlineData("2 kgf/cm2", "kPa", 196.133)]
    [InlineData("2 кг/см²", "kgf/cm2", 2)]
    [InlineData("760 мм рт. ст.", "atm", 1.00000014246632)]
    [InlineData("1 MPa", "bar", 10)]
    [InlineData("0 barg", "kPa", 101.325)]
    [InlineData("1 mPa·s", "cP", 1)]
    [InlineData("−40 °F", "°C", -40)]
    [InlineData("62°С", "K", 335.15)]
    [InlineData("1100 gpm", "m3/h", 249.837177744)]
    [InlineData("1 lb/cuft", "kg/m3", 16.0184633739601)]
    [InlineData("72 т/ч", "kg/s", 20)]
    [InlineData("80 м3/м·ч", "m3/(m*h)", 80)]
    [InlineData("21 dyn/cm", "N/m", 0.021)]
    [InlineData("3 1/min", "1/h", 180)]
    [InlineData("24\"", "mm", 609.6)]
    [InlineData("2 ′", "mm", 609.6)]
    [InlineData("600 MM", "m", 0.6)]
    [InlineData("0.8 G/ML", "kg/m3", 800)]
    [InlineData("500 MBAR", "kPa", 50)]
    [InlineData("60 mL/min", "l/h", 3.6)]
    [InlineData("1 bar(g)", "kPa", 201.325)]
    [InlineData("1 bar g", "kPa", 201.325)]
    [InlineData("100 kPag", "kPa", 201.325)]
    [InlineData("0,1 МПа (изб.)", "kPa", 201.325)]
    [InlineData("1 kg/cm2g", "kPa", 199.3915)]
    [InlineData("2 bar(a)", "kPa", 200)]
    [InlineData("0.3 cps", "mPa*s", 0.3)]
    [InlineData("3600 kg/[m.h]", "Pa*s", 1)]
    public void Reads(string typed, string unit, double expected)
    {
        var section = Read(unit, typed);

        Assert.Empty(section.Diagnostics);
        Engines.AssertClose(expected, section.Number("x"), 1e-14);
    }

    [Theory]
    [InlineData("abc", "not-a-number")]
    [InlineData("NaN", "not-a-number")]
    [InlineData(".inf", "not-a-number")]
    [InlineData("1e999", "not-a-number")]
    [InlineData("1.2.3", "not-a-number")]
    [InlineData("12 34", "not-a-number")]
    [InlineData("1, 5", "not-a-number")]
    [InlineData("10-20", "not-a-number")]
    [InlineData("1/2", "not-a-number")]
    [InlineData("0x10", "unknown-unit")]
    [InlineData("5 Nm3/h", "unknown-unit")]
    [InlineData("5 нм3/ч", "unknown-unit")]
    [InlineData("5 mpa", "unknown-unit")]
    [InlineData("5 kg/h", "wrong-dimension")]
    [InlineData("5 m3", "wrong-dimension")]
    public void Refuses(string typed, string code) =>
        Assert.Equal(code, Assert.Single(Read("m3/h", typed).Diagnostics).Code);

    [Theory]
    [InlineData("5 Mm3/d", "could mean a thousand, a million")]
    [InlineData("5 MM3/D", "could mean a thousand, a million")]
    [InlineData("5 ML/d", "could mean a thousand, a million")]
    [InlineData("5 Мл/сут", "could mean a thousand, a million")]
    [InlineData("5 Mpa", "Did you mean 'MPa'?")]
    [InlineData("5 mpa", "one of: mPa, MPa")]
    [InlineData("5 Nm3/h", "not a flow at the tray's conditions")]
    [InlineData("5 нм³/ч", "not a flow at the tray's conditions")]
    [InlineData("5 kmol/h", "not a flow at the tray's conditions")]
    [InlineData("5 MMSCFD", "not a flow at the tray's conditions")]
    public void A_refused_unit_is_told_what_the_trouble_is(string typed, string cause) =>
        Assert.Contains(cause, Assert.Single(Read("m3/h", typed).Diagnostics).ToString());

    [Fact]
    public void A_pack_that_declares_a_doubtful_unit_still_loads_with_a_warning()
    {
        var method = Engines.Load("inputs: {x: {unit: ML/d}}\nworkflows: {run: {steps: [{compute: x}]}}");

        Assert.Contains("read as milli", Assert.Single(method.Warnings).ToString());
        Assert.Equal(5, method.Run("inputs: {x: 5 ML/d}").Sections[0].Number("x"));
    }

    [Theory]
    [InlineData("1", 1.234, true)]
    [InlineData("0.6", 1.234, true)]
    [InlineData("2,9", 1.234, false)]
    [InlineData("12,345.6", 1234, false)]
    [InlineData("1,000,000", 1234, false)]
    public void The_rest_of_the_file_decides_what_1_comma_234_means(string neighbour, double expected, bool warns)
    {
        var section = Read("m", "1,234", neighbour);

        Assert.Equal(expected, section.Number("x"));
        Assert.Equal(warns ? ["ambiguous-number"] : [], section.Diagnostics.Select(warning => warning.Code));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1251", false)]
    public void Files_are_read_in_the_encodings_that_Windows_saves(string name, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var text = File.ReadAllText(RtmPack.ExampleFolder + "03-crude-two-pass.yaml")
            .Replace('²', '2')
            .Replace('³', '3');
        using var scratch = new Scratch();

        var saved = scratch.Write(
            "saved.yaml",
            [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.Replace("\n", "\r\n"))]
        );

        Assert.Equal(ToolRun.Of("run", scratch.Write("plain.yaml", text)).Expect(0), ToolRun.Of("run", saved));
    }

    [Theory]
    [InlineData("ru-RU")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_locale_changes_nothing(string culture)
    {
        ToolRun Run() =>
            ToolRun.Of(
                "run",
                RtmPack.Absorber,
                "--trace",
                "--set",
                "weir_length=1,4",
                "--set",
                "temperature=-5.5",
                "--set",
                "system=AMINE_ABSORBER"
            );
        var before = CultureInfo.CurrentCulture;
        var expected = Run().Expect(1);
        try
        {
            CultureInfo.CurrentCulture = new(culture);
            Assert.Equal(expected, Run());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static SectionResult Read(string unit, string typed, string neighbour = "1") =>
        Engines
            .Load($"inputs:\n  x:\n    unit: {unit}\n  other:\nworkflows: {{run: {{steps: [{{compute: x}}]}}}}")
            .Run($"inputs:\n  x: {typed}\n  other: {neighbour}")
            .Sections[0];
}
