using CsCheck;
using TrayRules.Expressions;

namespace TrayRules.Tests.Constructs;

public class RootFinderTests
{
    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void It_finds_the_root_that_halving_finds_in_a_third_of_the_trials()
    {
        var (quickTrials, halvingTrials) = (0, 0);
        foreach (var (root, power) in Gen.Select(Seeded.Between(1e-4, 90), Seeded.Between(0.3, 6)).Take(300))
        {
            double Gap(double x) => Math.Pow(x, power) - Math.Pow(root, power);

            var (quick, halving) = (Solve(Gap, 0, 100, onlyHalves: false), Solve(Gap, 0, 100, onlyHalves: true));

            Engines.AssertClose(root, quick.Root, 4e-15);
            Engines.AssertClose(halving.Root, quick.Root, 4e-15);
            (quickTrials, halvingTrials) = (quickTrials + quick.Trials, halvingTrials + halving.Trials);
        }
        Assert.InRange(quickTrials, 1, halvingTrials / 3);
    }

    [Fact]
    public void A_jump_and_a_pole_are_no_roots()
    {
        Assert.Equal(double.NaN, Solve(x => x < 1.3 ? x - 2 : x, 0, 3, onlyHalves: false).Root);
        Assert.Equal(double.NaN, Solve(Math.Tan, 1, 2, onlyHalves: false).Root);
    }

    [Fact]
    public void A_flat_root_a_root_at_zero_and_a_reversed_range_are_solved()
    {
        Assert.Equal(1.3, Solve(x => Math.Pow(x - 1.3, 9), 0, 3, onlyHalves: false).Root, 1e-15);
        Assert.Equal(0, Solve(Math.Sinh, -1, 2, onlyHalves: false).Root, 1e-60);
        Assert.Equal(Math.Sqrt(2), Solve(x => (x * x) - 2, 5, 0, onlyHalves: false).Root, 1e-15);
    }

    private static (double Root, int Trials) Solve(Func<double, double> gap, double low, double high, bool onlyHalves)
    {
        var finder = RootFinder.Between(low, high, onlyHalves);
        var trials = 0;
        for (; !finder.IsOver; trials++)
            finder.Report(gap(finder.Trial));
        return (finder.Root, trials);
    }
}
