using System.Buffers;
using CellFormation.Diagnostics;

namespace CellFormation.Models;

/// <summary>
/// Builds a <see cref="LinearModel"/>: add blocks of columns, then for each block of rows, each row's terms and its bounds.
/// An empty block is left out.
/// </summary>
/// <param name="expectedTerms">Room to reserve, so that a large model is not copied as it grows.</param>
internal sealed class LinearModelBuilder(long expectedTerms)
{
    private readonly List<ColumnBlock> columnBlocks = [];
    private readonly List<RowBlock> rowBlocks = [];
    private readonly List<double> rowLower = [];
    private readonly List<double> rowUpper = [];
    private readonly List<int> rowStarts = [0];
    private readonly ArrayBufferWriter<QuadraticTerm> quadratic = new();
    private int[] termColumns = new int[Math.Max(16, expectedTerms)];
    private double[] termCoefficients = new double[Math.Max(16, expectedTerms)];
    private int termCount;
    private double[] costs = [];

    // Where each column last stood among the terms. It merges repeats in a row, on which file readers disagree.
    private int[] lastTerm = [];

    public ColumnBlock Binaries(string prefix, params IReadOnlyList<string>[] axes) =>
        Add(new(prefix, costs.Length, axes, ColumnKind.Binary, 0, 1));

    /// <summary>Adds one whole number from 0 up.</summary>
    public ColumnBlock Integer(string name) => Add(new(name, costs.Length, [], ColumnKind.Integer, 0, double.PositiveInfinity));

    /// <summary>Adds whole numbers from 0 to <paramref name="upper"/>.</summary>
    public ColumnBlock Integers(string prefix, long upper, params IReadOnlyList<string>[] axes) =>
        Add(new(prefix, costs.Length, axes, ColumnKind.Integer, 0, upper));

    /// <summary>Adds continuous columns from 0 to <paramref name="upper"/>. See <see cref="ColumnBlock.WholeUpTo"/>.</summary>
    public ColumnBlock Continuous(string prefix, double upper, long? wholeUpTo, params IReadOnlyList<string>[] axes) =>
        Add(new(prefix, costs.Length, axes, ColumnKind.Continuous, 0, upper) { WholeUpTo = wholeUpTo });

    public void AddCost(int column, double coefficient) => costs[column] += coefficient;

    public void AddCost(int first, int second, double coefficient) =>
        quadratic.Write([new QuadraticTerm(first, second, coefficient)]);

    public void AddCosts(LinearSum sum)
    {
        foreach (var (column, coefficient) in sum.Terms)
        {
            AddCost(column, coefficient);
        }
    }

    /// <summary>Starts a block. Exactly one row must follow for each combination of its labels.</summary>
    public void BeginRows(string prefix, SourceSpan? origin, params IReadOnlyList<string>[] axes)
    {
        RequireCompleteRows();
        if (new RowBlock(prefix, rowLower.Count, axes, origin) is { Count: > 0 } block)
        {
            rowBlocks.Add(block);
        }
    }

    public void Term(int column, double coefficient = 1)
    {
        Require(double.IsFinite(coefficient), "a coefficient is not finite");
        if (coefficient == 0)
        {
            return;
        }

        int last = lastTerm[column];
        if (last >= rowStarts[^1] && last < termCount && termColumns[last] == column)
        {
            termCoefficients[last] += coefficient;
            return;
        }

        if (termCount == termColumns.Length)
        {
            Array.Resize(ref termColumns, termCount * 2);
            Array.Resize(ref termCoefficients, termCount * 2);
        }

        lastTerm[column] = termCount;
        termColumns[termCount] = column;
        termCoefficients[termCount++] = coefficient;
    }

    public void Terms(IEnumerable<int> columns, double coefficient = 1)
    {
        foreach (int column in columns)
        {
            Term(column, coefficient);
        }
    }

    /// <summary>Adds the columns of a two-axis block that have this first index.</summary>
    public void TermsAlong(ColumnBlock block, int first)
    {
        for (int second = 0; second < block.Axes[1].Count; second++)
        {
            Term(block[first, second]);
        }
    }

    /// <summary>Adds the columns of a two-axis block that have this second index.</summary>
    public void TermsDown(ColumnBlock block, int second)
    {
        for (int first = 0; first < block.Axes[0].Count; first++)
        {
            Term(block[first, second]);
        }
    }

    /// <summary>Ends the row whose terms were just given.</summary>
    public void Between(double lower, double upper)
    {
        Require(lower <= upper, "a row's bounds are crossed");
        Require(double.IsFinite(lower) || double.IsFinite(upper), "a row has no bound");
        rowLower.Add(lower);
        rowUpper.Add(upper);
        rowStarts.Add(termCount);
    }

    public void EqualTo(double value) => Between(value, value);

    public void AtLeast(double lower) => Between(lower, double.PositiveInfinity);

    public void AtMost(double upper) => Between(double.NegativeInfinity, upper);

    public LinearModel Build(bool maximize = false)
    {
        RequireCompleteRows();
        Require(costs.Length > 0 && rowLower.Count > 0, "it has no columns or no rows");
        Require(Array.TrueForAll(costs, double.IsFinite), "a cost is not finite");
        return new()
        {
            ColumnBlocks = [.. columnBlocks],
            RowBlocks = [.. rowBlocks],
            Maximize = maximize,
            Costs = costs,
            QuadraticCosts = quadratic.WrittenMemory,
            RowLower = rowLower.ToArray(),
            RowUpper = rowUpper.ToArray(),
            RowStarts = rowStarts.ToArray(),
            TermColumns = termColumns.AsMemory(0, termCount),
            TermCoefficients = termCoefficients.AsMemory(0, termCount),
        };
    }

    private static void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"The linear model is invalid: {fault}.");
        }
    }

    private ColumnBlock Add(ColumnBlock block)
    {
        Require(block.Lower <= block.Upper, "a column's bounds are crossed");
        if (block.Count > 0)
        {
            columnBlocks.Add(block);
        }

        Array.Resize(ref costs, block.End);
        Array.Resize(ref lastTerm, block.End);
        return block;
    }

    private void RequireCompleteRows() =>
        Require(rowLower.Count == (rowBlocks.Count == 0 ? 0 : rowBlocks[^1].End), "a block has more or fewer rows than labels");
}
