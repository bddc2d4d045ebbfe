using System.Numerics;
using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// The primal simplex method with generalised upper bounds, after Dantzig and Van Slyke. Each part's columns add up to 1. One of
/// them is its <em>key</em>, and the others are measured against it, so the basis has only the rows that tie the parts together.
/// Every row is <c>a · x + slack − surplus = b</c>, and the costs of those two keep its dual within a box.
/// </summary>
/// <remarks>It only proposes duals and a branching. No proof rests on its accuracy.</remarks>
internal sealed class GubSimplex(int parts)
{
    private const double SmallestPivot = 1e-9;

    private readonly List<int> partOf = [];
    private readonly List<double> costOf = [];
    private double[] columns = new double[256];
    private double[] priced = [];
    private double[] inverse = [];
    private double[] entering = [];
    private double[] direction = [];
    private int rows;
    private int width;

    /// <summary>By part, its key, or -1 while none of its columns has been added.</summary>
    public int[] Key { get; } = new int[parts];

    /// <summary>By row of the basis: a column, or for row i, -1 - 2i for its slack and -2 - 2i for its surplus.</summary>
    public int[] Basic { get; private set; } = [];

    public double[] Value { get; private set; } = [];

    public double[] Duals { get; private set; } = [];

    public double[] LeastDual { get; private set; } = [];

    public double[] MostDual { get; private set; } = [];

    /// <summary>The multiplications so far.</summary>
    public long Work { get; private set; }

    public int PartOf(int column) => partOf[column];

    public double CostOf(int column) => costOf[column];

    /// <summary>Starts from keys that leave this much of each row unused.</summary>
    public void Reset(ReadOnlySpan<double> unused)
    {
        if (rows != unused.Length || width == 0)
        {
            (rows, width) = (unused.Length, ((unused.Length / Vector<double>.Count) + 1) * Vector<double>.Count);
            (Basic, Value, LeastDual, MostDual) = (new int[rows], new double[rows], new double[rows], new double[rows]);
            (Duals, entering) = (new double[width], new double[width]);
            (direction, inverse) = (new double[rows], new double[rows * width]);
        }

        partOf.Clear();
        costOf.Clear();
        Array.Fill(Key, -1);
        Array.Clear(inverse);
        for (int i = 0; i < rows; i++)
        {
            (Basic[i], Value[i]) = (unused[i] >= 0 ? -1 - (2 * i) : -2 - (2 * i), Math.Abs(unused[i]));
            inverse[(i * width) + i] = unused[i] >= 0 ? 1 : -1;
        }
    }

    /// <summary>A part's first column is its key.</summary>
    public void Add(int part, double cost, ReadOnlySpan<double> column)
    {
        if ((partOf.Count + 1) * width > columns.Length)
        {
            Array.Resize(ref columns, 2 * (partOf.Count + 1) * width);
        }

        var own = columns.AsSpan(partOf.Count * width, width);
        own.Clear();
        column.CopyTo(own);
        Key[part] = Key[part] < 0 ? partOf.Count : Key[part];
        partOf.Add(part);
        costOf.Add(cost);
    }

    /// <summary>A column's cost with its use of the rows at the duals.</summary>
    public double Priced(int column) => costOf[column] + Dot(Duals, 0, columns, column * width);

    /// <summary>
    /// Pivots until no column is cheaper than its key by more than the tolerance, the pivots are used up, or
    /// <see cref="Work"/> reaches its end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double tolerance, int pivots, long endOfWork)
    {
        priced = priced.Length < partOf.Count ? new double[2 * partOf.Count] : priced;
        for (SetDuals(); pivots > 0 && Work < endOfWork && Cheapest(tolerance) is { } column && Enter(column); pivots--)
        {
            SetDuals();
            Work += (partOf.Count + (3L * rows)) * width;
        }
    }

    /// <summary>What a part's other columns leave for its key.</summary>
    public double KeyValue(int part) => 1 - SumOver(part, Value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetDuals()
    {
        Array.Clear(Duals);
        for (int i = 0; i < rows; i++)
        {
            int basic = Basic[i], row = (-1 - basic) / 2;
            double cost = basic >= 0 ? costOf[basic] - costOf[Key[partOf[basic]]]
                : basic % 2 == 0 ? MostDual[row]
                : -LeastDual[row];
            AddMultiple(Duals, 0, inverse, i * width, -cost);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? Cheapest(double tolerance)
    {
        int? best = null;
        double least = -tolerance;
        for (int i = 0; i < rows; i++)
        {
            double ofSlack = Duals[i] - LeastDual[i], ofSurplus = MostDual[i] - Duals[i];
            if (Math.Min(ofSlack, ofSurplus) < least)
            {
                (best, least) = ofSlack < ofSurplus ? (-1 - (2 * i), ofSlack) : (-2 - (2 * i), ofSurplus);
            }
        }

        for (int column = 0; column < partOf.Count; column++)
        {
            priced[column] = Priced(column);
        }

        for (int column = 0; column < partOf.Count; column++)
        {
            if (priced[column] - priced[Key[partOf[column]]] is var reducedCost && reducedCost < least)
            {
                (best, least) = (column, reducedCost);
            }
        }

        return best;
    }

    /// <summary>Raises a column until a basic one or a key falls to 0. False if nothing stops it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Enter(int column)
    {
        int part = column >= 0 ? partOf[column] : -1;
        Array.Clear(entering);
        if (column >= 0)
        {
            AddMultiple(entering, 0, columns, column * width, 1);
            AddMultiple(entering, 0, columns, Key[part] * width, -1);
        }
        else
        {
            entering[(-1 - column) / 2] = column % 2 == 0 ? -1 : 1;
        }

        for (int i = 0; i < rows; i++)
        {
            direction[i] = Dot(inverse, i * width, entering, 0);
        }

        var (step, leavingRow, leavingKey) = RatioTest(part);
        if (double.IsPositiveInfinity(step))
        {
            return false;
        }

        for (int i = 0; i < rows; i++)
        {
            Value[i] = Math.Max(0, Value[i] - (step * direction[i]));
        }

        if (leavingKey >= 0 && (leavingRow = ReplaceKey(leavingKey, column)) < 0)
        {
            return true;
        }

        Pivot(leavingRow);
        (Basic[leavingRow], Value[leavingRow]) = (column, step);
        return true;
    }

    private (double Step, int Row, int KeyOf) RatioTest(int enteringPart)
    {
        var (step, row, keyOf) = (double.PositiveInfinity, -1, -1);
        for (int i = -1; i < rows; i++)
        {
            int part = i < 0 ? enteringPart : Basic[i] >= 0 ? partOf[Basic[i]] : -1;
            double fall = part < 0 ? 0 : (part == enteringPart ? 1 : 0) - SumOver(part, direction);
            if (fall > SmallestPivot && Math.Max(0, KeyValue(part)) / fall is var untilKey && untilKey < step)
            {
                (step, row, keyOf) = (untilKey, -1, part);
            }

            if (i >= 0 && direction[i] > SmallestPivot && Value[i] / direction[i] < step)
            {
                (step, row, keyOf) = (Value[i] / direction[i], i, -1);
            }
        }

        return (step, row, keyOf);
    }

    /// <summary>
    /// A basic column of the part becomes its key, and the old key takes that one's row, which is returned. If the part has no
    /// basic column, the entering one simply is its new key.
    /// </summary>
    private int ReplaceKey(int part, int enteringColumn)
    {
        int row = Array.FindIndex(Basic, basic => basic >= 0 && partOf[basic] == part);
        if (row < 0)
        {
            Key[part] = enteringColumn;
            return row;
        }

        // The old key is 1 less all the others, so its row of the inverse is minus the sum of theirs.
        direction[row] = (enteringColumn >= 0 && partOf[enteringColumn] == part ? 1 : 0) - SumOver(part, direction);
        AddMultiple(inverse, row * width, inverse, row * width, -2);
        for (int i = row + 1; i < rows; i++)
        {
            AddMultiple(inverse, row * width, inverse, i * width, Basic[i] >= 0 && partOf[Basic[i]] == part ? -1 : 0);
        }

        Key[part] = Basic[row];
        return row;
    }

    private void Pivot(int row)
    {
        AddMultiple(inverse, row * width, inverse, row * width, (1 / direction[row]) - 1);
        for (int i = 0; i < rows; i++)
        {
            AddMultiple(inverse, i * width, inverse, row * width, i == row ? 0 : -direction[i]);
        }
    }

    private double SumOver(int part, double[] byRow)
    {
        double sum = 0;
        for (int i = 0; i < rows; i++)
        {
            sum += Basic[i] >= 0 && partOf[Basic[i]] == part ? byRow[i] : 0;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Dot(double[] first, int firstAt, double[] second, int secondAt)
    {
        var sum = Vector<double>.Zero;
        for (int i = 0; i < width; i += Vector<double>.Count)
        {
            sum += new Vector<double>(first, firstAt + i) * new Vector<double>(second, secondAt + i);
        }

        return Vector.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddMultiple(double[] target, int targetAt, double[] source, int sourceAt, double factor)
    {
        for (int i = 0; factor != 0 && i < width; i += Vector<double>.Count)
        {
            var sum = new Vector<double>(target, targetAt + i) + (factor * new Vector<double>(source, sourceAt + i));
            sum.CopyTo(target, targetAt + i);
        }
    }
}
