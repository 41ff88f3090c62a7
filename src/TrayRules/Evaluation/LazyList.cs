using System.Collections;

namespace TrayRules.Evaluation;

/// <summary>A list whose entries are made as they are read.</summary>
internal sealed class LazyList<T>(IReadOnlyList<int> keys, Func<int, T> entryOf) : IReadOnlyList<T>
{
    public int Count => keys.Count;

    public T this[int index] => entryOf(keys[index]);

    public IEnumerator<T> GetEnumerator() => keys.Select(entryOf).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
