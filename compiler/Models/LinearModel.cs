using System.Runtime.InteropServices;

namespace CellFormation.Models;

/// <summary>A product of two binary columns in the objective.</summary>
internal readonly record struct QuadraticTerm(int First, int Second, double Coefficient);

/// <summary>
/// The intermediate model: columns, rows and an objective in flat sparse arrays. It knows nothing of cells. Only
/// <see cref="LinearModelBuilder"/> makes one, and validates it, so that writers and back ends can trust it.
/// </summary>
internal sealed record LinearModel
{
    /// <summary>
    /// Past this coefficient, the usual tests for zero no longer tell whole numbers apart, and bounds are unsafe.
    /// </summary>
    public const double LargestForTolerances = 1e9;

    public required ImmutableArray<ColumnBlock> ColumnBlocks { get; init; }

    public required ImmutableArray<RowBlock> RowBlocks { get; init; }

    public required bool Maximize { get; init; }

    /// <summary>Each column's objective coefficient.</summary>
    public required ReadOnlyMemory<double> Costs { get; init; }

    public required ReadOnlyMemory<QuadraticTerm> QuadraticCosts { get; init; }

    public required ReadOnlyMemory<double> RowLower { get; init; }

    public required ReadOnlyMemory<double> RowUpper { get; init; }

    /// <summary>
    /// Row r's terms are those from <c>RowStarts[r]</c> up to <c>RowStarts[r + 1]</c>. No column recurs in a row.
    /// </summary>
    public required ReadOnlyMemory<int> RowStarts { get; init; }

    public required ReadOnlyMemory<int> TermColumns { get; init; }

    public required ReadOnlyMemory<double> TermCoefficients { get; init; }

    public int ColumnCount => Costs.Length;

    public int RowCount => RowLower.Length;

    /// <summary>The largest linear cost, without its sign.</summary>
    public double LargestCost => MemoryMarshal.ToEnumerable(Costs).Max(Math.Abs);

    /// <summary>The largest coefficient in a row, without its sign.</summary>
    public double LargestCoefficient => MemoryMarshal.ToEnumerable(TermCoefficients).Max(Math.Abs);

    public ModelSize Size => new(
        CountOf(ColumnKind.Binary), CountOf(ColumnKind.Integer), CountOf(ColumnKind.Continuous), RowCount, TermColumns.Length);

    public ReadOnlySpan<int> ColumnsOf(int row) => TermColumns.Span[RowStarts.Span[row]..RowStarts.Span[row + 1]];

    public ReadOnlySpan<double> CoefficientsOf(int row) =>
        TermCoefficients.Span[RowStarts.Span[row]..RowStarts.Span[row + 1]];

    public ColumnBlock BlockOfColumn(int column) => ColumnBlocks.First(block => column < block.End);

    public RowBlock BlockOfRow(int row) => RowBlocks.First(block => row < block.End);

    /// <summary>The same columns and rows under another objective.</summary>
    public LinearModel Maximizing(LinearSum objective)
    {
        var costs = new double[ColumnCount];
        foreach (var (column, coefficient) in objective.Terms)
        {
            costs[column] += coefficient;
        }

        return this with { Maximize = true, Costs = costs };
    }

    private int CountOf(ColumnKind kind) => ColumnBlocks.Where(block => block.Kind == kind).Sum(block => block.Count);
}
