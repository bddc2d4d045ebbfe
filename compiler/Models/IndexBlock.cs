using CellFormation.Diagnostics;

namespace CellFormation.Models;

/// <summary>
/// A run of columns or rows, one for each combination of the labels on its axes. The last axis changes fastest. Names are
/// derived from this on demand, so a model holds no string per column.
/// </summary>
internal abstract record IndexBlock(string Prefix, int Start, IReadOnlyList<string>[] Axes)
{
    public int Count { get; } = Axes.Aggregate(1, (count, axis) => checked(count * axis.Count));

    public int End => Start + Count;

    public IEnumerable<int> Indexes => Enumerable.Range(Start, Count);

    public int this[int index] => Start + index;

    public int this[int first, int second] => Start + (first * Axes[1].Count) + second;

    /// <summary>The name for people, such as <c>x[Saw, 2]</c>.</summary>
    public string Describe(int index)
    {
        var labels = new string[Axes.Length];
        for (int axis = Axes.Length - 1, rest = index - Start; axis >= 0; rest /= Axes[axis--].Count)
        {
            labels[axis] = Axes[axis][rest % Axes[axis].Count];
        }

        return labels.Length == 0 ? Prefix : $"{Prefix}[{string.Join(", ", labels)}]";
    }
}

internal enum ColumnKind
{
    Binary,
    Integer,
    Continuous,
}

/// <summary>Columns of one kind with the same bounds.</summary>
internal sealed record ColumnBlock(
    string Prefix, int Start, IReadOnlyList<string>[] Axes, ColumnKind Kind, double Lower, double Upper)
    : IndexBlock(Prefix, Start, Axes)
{
    /// <summary>
    /// For continuous columns: some optimum has them all whole and no larger than this. It lets CP-SAT, which has only
    /// integers, take the model.
    /// </summary>
    public long? WholeUpTo { get; init; }

    /// <summary>For binaries on two axes: the second index whose column is set at this first index, or -1 if none is.</summary>
    public int Chosen(double[] values, int first) =>
        Math.Max(-1, Array.FindIndex(values, this[first, 0], Axes[1].Count, value => value > 0.5) - this[first, 0]);

    /// <summary>The reverse of <see cref="Chosen"/>.</summary>
    public void Choose(double[] values, int first, int chosen)
    {
        for (int second = 0; second < Axes[1].Count; second++)
        {
            values[this[first, second]] = second == chosen ? 1 : 0;
        }
    }

    /// <summary>For binaries: how many are set.</summary>
    public int CountSet(double[] values) => Indexes.Count(column => values[column] > 0.5);

    public ImmutableArray<int> AllChosen(double[] values) =>
        [.. Enumerable.Range(0, Axes[0].Count).Select(first => Chosen(values, first))];
}

/// <summary>Rows of one meaning. <paramref name="Origin"/> is the statement that they enforce, if there is one.</summary>
internal sealed record RowBlock(string Prefix, int Start, IReadOnlyList<string>[] Axes, SourceSpan? Origin)
    : IndexBlock(Prefix, Start, Axes);
