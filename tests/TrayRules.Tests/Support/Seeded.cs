using CsCheck;

namespace TrayRules.Tests.Support;

internal static class Seeded
{
    /// <summary>The same samples on every run. CsCheck's own Sample fixes only the first.</summary>
    public static IEnumerable<T> Take<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 20260251);
        for (var index = 0; index < count; index++)
            yield return generator.Generate(random, null, out _);
    }

    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    /// <summary>Spread evenly over the orders of magnitude, to four digits.</summary>
    public static Gen<double> Between(double least, double most) =>
        Gen.Int[0, 1_000_000]
            .Select(step => least * Math.Pow(most / least, step / 1e6))
            .Select(number => Math.Round(number, Math.Max(0, 3 - (int)Math.Floor(Math.Log10(number)))));
}
