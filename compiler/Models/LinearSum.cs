namespace CellFormation.Models;

/// <summary>A sum of columns with coefficients, in which a column may recur.</summary>
internal sealed class LinearSum
{
    // Neighbouring columns often share a coefficient, so they are held as runs.
    private readonly List<(int First, int Count, double Coefficient)> runs;

    public LinearSum() => runs = [];

    private LinearSum(IEnumerable<(int, int, double)> runs) => this.runs = [.. runs];

    public IEnumerable<(int Column, double Coefficient)> Terms =>
        runs.SelectMany(run => Enumerable.Range(run.First, run.Count).Select(column => (column, run.Coefficient)));

    public static LinearSum operator +(LinearSum first, LinearSum second) => new(first.runs.Concat(second.runs));

    public static LinearSum operator *(double factor, LinearSum sum) =>
        new(sum.runs.Select(run => run with { Coefficient = factor * run.Coefficient }));

    public void Add(int column, double coefficient) => AddRun(column, 1, coefficient);

    /// <summary>Adds <paramref name="count"/> columns from <paramref name="first"/> on.</summary>
    public void AddRun(int first, int count, double coefficient) => runs.Add((first, count, coefficient));
}
