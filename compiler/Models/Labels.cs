using System.Collections;

namespace CellFormation.Models;

/// <summary>An axis whose labels are made when asked for, so that a long one holds no strings.</summary>
internal sealed class Labels(int count, Func<int, string> label) : IReadOnlyList<string>
{
    public int Count => count;

    public string this[int index] => label(index);

    /// <summary>Whole numbers from <paramref name="first"/> up.</summary>
    public static IReadOnlyList<string> Numbers(int first, int count) =>
        [.. Enumerable.Range(first, count).Select(number => $"{number}")];

    public static Labels Of<T>(IReadOnlyList<T> items, Func<T, string> label) => new(items.Count, index => label(items[index]));

    public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, count).Select(label).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
