using System.Runtime.CompilerServices;
using CellFormation.Engine.Pricing;

namespace CellFormation.Engine.Columns;

/// <summary>A column in the simplex, with its cost there.</summary>
internal sealed class Variable(Column column, double cost)
{
    public Column Column => column;

    public double Cost { get; set; } = cost;

    public bool IsBasic { get; set; }

    public double ReducedCost { get; set; }

    /// <summary>Devex's estimate of the squared length of the column's edge.</summary>
    public double Weight { get; set; } = 1;
}

/// <summary>
/// Maximises over A·x = b, x ≥ 0 by the primal simplex method, with a dense inverse. The master is small, and is solved
/// again after every few columns, so this is many times faster than a call into a general solver. No proof rests on its
/// accuracy: its duals are only proposals for duals.
/// </summary>
internal sealed class Simplex
{
    private const double PivotTolerance = 1e-7;
    private const double Perturbation = 1e-8;

    private readonly double[] rightSide;
    private readonly double tolerance;

    // The inverse, by columns.
    private readonly double[][] inverse;
    private readonly double[] direction;
    private readonly double[] pivotRow;
    private int pivotsSinceFactoring;

    /// <summary>
    /// The variables start with +1 in each row alone, and these are the first basis, so b must not be negative.
    /// </summary>
    public Simplex(double[] rightSide, List<Variable> variables, double tolerance)
    {
        (this.rightSide, Variables, this.tolerance) = (rightSide, variables, tolerance);
        int width = Lanes.Pad(rightSide.Length);
        inverse = new double[rightSide.Length][];
        for (int row = 0; row < inverse.Length; row++)
        {
            inverse[row] = new double[width];
        }

        (direction, pivotRow, Values, Duals) = (new double[width], new double[width], new double[width], new double[width]);
        Basis = new Variable[rightSide.Length];
    }

    public List<Variable> Variables { get; }

    public Variable[] Basis { get; }

    /// <summary>The value of each variable of the basis.</summary>
    public double[] Values { get; }

    public double[] Duals { get; }

    public long Work { get; private set; }

    /// <summary>
    /// Builds the inverse afresh around these variables, or starts over from the first basis if they are not feasible.
    /// </summary>
    public void Factor(IReadOnlyList<Variable> wanted)
    {
        Variables.ForEach(variable => variable.IsBasic = false);
        var isTaken = new bool[Basis.Length];
        for (int row = 0; row < Basis.Length; row++)
        {
            Array.Clear(inverse[row]);
            (inverse[row][row], Basis[row], Variables[row].IsBasic) = (1, Variables[row], true);
        }

        foreach (var variable in wanted.OrderBy(variable => variable.Column.Rows.Length))
        {
            FindDirection(variable.Column);
            int best = -1;
            for (int row = 0; row < Basis.Length; row++)
            {
                best = !isTaken[row] && Math.Abs(direction[row]) > (best < 0 ? PivotTolerance : Math.Abs(direction[best]))
                    ? row
                    : best;
            }

            if (best >= 0)
            {
                isTaken[best] = true;
                Exchange(best, variable);
            }
        }

        FindDirection(new(BitSet.None, [.. Enumerable.Range(0, Basis.Length)], rightSide, 0));
        for (int row = 0; row < Basis.Length; row++)
        {
            if (!(direction[row] > -1e-4))
            {
                Factor([]);
                return;
            }

            // Unequal small shifts keep the method from cycling on this very degenerate problem.
            Values[row] = Math.Max(0, direction[row]) + (Perturbation * (1 + (row * 0.6180339887 % 1)));
        }

        pivotsSinceFactoring = 0;
    }

    /// <summary>Returns false if it ran out of work first; it can then be called again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Solve(long work)
    {
        if (pivotsSinceFactoring > 200 + (8 * Basis.Length))
        {
            Factor([.. Basis]);
        }

        long end = Work + work;
        for (var entering = PriceAfresh(); entering is not null; pivotsSinceFactoring++)
        {
            FindDirection(entering.Column);
            int row = LeavingRow();
            if (row < 0)
            {
                // The boxes keep the problem bounded, so this is rounding error.
                Factor([]);
                return false;
            }

            double step = Math.Max(Values[row] / direction[row], 1e-4 * Perturbation), pivot = direction[row];
            Lanes.AddTo(Values, direction, -step);
            Values[row] = step;
            var leaving = Basis[row];
            Exchange(row, entering);
            (leaving.ReducedCost, leaving.Weight) = (0, 0);
            Lanes.AddTo(Duals, pivotRow, entering.ReducedCost / pivot);
            entering = Reprice(entering.ReducedCost / pivot, Math.Min(1e8, entering.Weight / (pivot * pivot)));
            if (Work > end)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Variable? PriceAfresh()
    {
        Array.Clear(direction);
        for (int row = 0; row < Basis.Length; row++)
        {
            direction[row] = Basis[row].Cost;
        }

        for (int row = 0; row < Basis.Length; row++)
        {
            pivotRow[row] = Duals[row] = Lanes.Dot(inverse[row], direction);
        }

        foreach (var variable in Variables)
        {
            (variable.ReducedCost, variable.Weight) = (variable.Cost, 1);
        }

        Work += (long)Basis.Length * Basis.Length / 6;
        return Reprice(1, 0);
    }

    /// <summary>Takes a multiple of the pivot row off every reduced cost, and returns the most promising variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Variable? Reprice(double factor, double weight)
    {
        Variable? best = null;
        double bestMerit = 0;
        foreach (var variable in Variables)
        {
            if (!variable.IsBasic)
            {
                double entry = variable.Column.Dot(pivotRow), reduced = variable.ReducedCost -= factor * entry;
                variable.Weight = double.MaxNative(double.MaxNative(variable.Weight, 1), entry * entry * weight);
                if (reduced > tolerance && reduced * reduced > bestMerit * variable.Weight)
                {
                    (best, bestMerit) = (variable, reduced * reduced / variable.Weight);
                }

                Work += 4 + (variable.Column.Rows.Length / 2);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindDirection(Column column)
    {
        Array.Clear(direction);
        for (int i = 0; i < column.Rows.Length; i++)
        {
            Lanes.AddTo(direction, inverse[column.Rows[i]], column.Entries[i]);
        }

        Work += (long)column.Rows.Length * direction.Length / 6;
    }

    /// <summary>
    /// Harris's ratio test: among the rows that are nearly the first to reach 0, the one with the largest pivot.
    /// </summary>
    private int LeavingRow()
    {
        double limit = double.PositiveInfinity;
        for (int row = 0; row < Basis.Length; row++)
        {
            limit = direction[row] > PivotTolerance
                ? double.MinNative(limit, (Math.Max(0, Values[row]) + (0.1 * Perturbation)) / direction[row])
                : limit;
        }

        int best = -1;
        for (int row = 0; row < Basis.Length; row++)
        {
            best = direction[row] > (best < 0 ? PivotTolerance : direction[best]) && Values[row] <= limit * direction[row]
                ? row
                : best;
        }

        return best;
    }

    /// <summary>Puts the variable whose direction was just found into the basis, and keeps the old inverse's row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Exchange(int row, Variable entering)
    {
        double reciprocal = 1 / direction[row];
        for (int k = 0; k < inverse.Length; k++)
        {
            double entry = inverse[k][row];
            if (Math.Abs(entry) > 1e-13)
            {
                Lanes.AddTo(inverse[k], direction, -entry * reciprocal);
                Work += direction.Length / 6;
            }

            (pivotRow[k], inverse[k][row]) = (entry, entry * reciprocal);
        }

        Basis[row].IsBasic = false;
        (Basis[row], entering.IsBasic) = (entering, true);
        Work += 6 * inverse.Length;
    }
}
