using System.Runtime.ExceptionServices;

namespace TrayRules.Running;

/// <summary>Does pieces of work on several cores, with the outcome of doing them one after another.</summary>
internal static class SideBySide
{
    /// <summary>Each piece of work holds its own memory, so not every core of a large machine is used.</summary>
    private const int MostCores = 4;

    /// <summary>The results in order. Of several failures, the first in that order is thrown.</summary>
    public static T[] Run<T>(int first, int count, Func<int, T> work)
    {
        var results = new T[count];
        var failures = new ExceptionDispatchInfo?[count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = Math.Min(MostCores, Environment.ProcessorCount) };
        Parallel.For(0, count, options, place =>
        {
            try
            {
                results[place] = work(first + place);
            }
            catch (Exception failure)
            {
                failures[place] = ExceptionDispatchInfo.Capture(failure);
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
        return results;
    }
}
