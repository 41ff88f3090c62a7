using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Diagnostics;

/// <summary>
/// A Russian sentence calls an item by its title. The name follows in brackets only if it must be typed.
/// </summary>
public class RussianWordingTests
{
    [Theory]
    [InlineData("downcomer_area=0.1", "«Скорость жидкости в переливе»")]
    [InlineData("vapor_flow=много", "«Расход пара»: «много» — не число.")]
    [InlineData("vapor_density=900", "«Плотность пара» = 900 кг/м³, а должно быть меньше «Плотность жидкости»")]
    [InlineData("vapor_flow=", "Не задано: «Расход пара» (vapor_flow).")]
    [InlineData("system_factor=0.3", "«Коэффициент системы» задано как 0,3, но по «Система»")]
    [InlineData("tray_spacing=1000", "Расстояние между тарелками = 1000 мм; методика применима")]
    public void A_message_has_the_title(string setting, string words)
    {
        var run = ToolRun.Of("run", RtmPack.Stabilizer, "--set", setting, "--lang", "ru");

        Assert.Contains(words, (run.Output + run.Errors).Squeezed());
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void No_example_s_result_has_a_bare_name()
    {
        foreach (var example in ShippedExamples.Paths.Cast<string>())
        {
            var printed = ToolRun.Of("run", example, "--lang", "ru").Output.Squeezed();

            // An option's argument, as in "--table diameter_series=FILE", is typed too.
            Assert.DoesNotMatch(@"(?<!» \(|--table )\b[a-z]+_[a-z_]+\b", printed);
        }
    }
}
