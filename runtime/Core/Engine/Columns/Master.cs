using CellFormation.Engine.Pricing;

namespace CellFormation.Engine.Columns;

/// <summary>What a node hands to its children: its columns, those of them that were basic, and good duals.</summary>
internal sealed record WarmStart(IReadOnlyList<Column> Columns, IReadOnlyList<Column> Basis, double[] Duals);

/// <summary>
/// The linear programme that covers each group and each part once with the cells found so far. Two artificial columns per
/// row keep it feasible, and hold each dual in a box around a centre, so that the duals do not swing.
/// </summary>
internal sealed class Master
{
    private readonly Simplex simplex;
    private readonly double[] rightSide;
    private readonly RowLayout rows;
    private readonly List<Variable> banned = [];
    private readonly double[] centre;
    private double width;

    public Master(ReducedProblem reduced, Restrictions restrictions, WarmStart start, double width, double tolerance)
    {
        (rows, rightSide) = (RowLayout.Of(reduced), RowLayout.RightSide(reduced, restrictions.Cells));
        List<Variable> variables = [];
        for (int i = 0; i < 2 * rows.Count; i++)
        {
            variables.Add(new(new(BitSet.None, [i % rows.Count], [i < rows.Count ? 1 : -1], 0), 0));
        }

        // A column that branching has ruled out stays until it leaves the basis, so that the basis stays feasible.
        List<Variable> basis = [];
        foreach (var column in start.Basis)
        {
            basis.Add(
                column.Rows is [var row] ? variables[column.Entries[0] > 0 ? row : rows.Count + row] : new(column, column.Gain));
            if (column.Rows.Length > 1)
            {
                variables.Add(basis[^1]);
                banned.AddRange(restrictions.Allows(column.Groups) ? [] : [basis[^1]]);
            }
        }

        var allowed = start.Columns.Where(column => restrictions.Allows(column.Groups));
        variables.AddRange(allowed.Select(column => new Variable(column, column.Gain)));
        simplex = new(rightSide, variables, tolerance);
        simplex.Factor(basis);
        centre = [.. start.Duals];
        SetBox(width);
    }

    public double[] Duals => simplex.Duals;

    public long Work => simplex.Work;

    /// <summary>The cells in the solution, with their shares.</summary>
    public List<(Column Column, double Share)> Solution
    {
        get
        {
            List<(Column, double)> solution = [];
            for (int row = 0; row < rows.Count; row++)
            {
                if (simplex.Values[row] > 1e-5 && simplex.Basis[row].Column.Rows.Length > 1)
                {
                    solution.Add((simplex.Basis[row].Column, simplex.Values[row]));
                }
            }

            return solution;
        }
    }

    public List<Column> BasicCells =>
        [.. simplex.Basis.Select(variable => variable.Column).Where(column => column.Rows.Length > 1)];

    /// <summary>
    /// Whether the solution leans on an artificial or banned column, so that a wider box would lower its value.
    /// </summary>
    public bool IsBoxedIn
    {
        get
        {
            for (int row = 0; row < rows.Count; row++)
            {
                var variable = simplex.Basis[row];
                bool isCrutch = variable.Column.Rows.Length == 1 ? !IsSlack(variable) : banned.Contains(variable);
                if (isCrutch && simplex.Values[row] > 1e-5)
                {
                    return true;
                }
            }

            return false;
        }
    }

    public double ValueOf(double[] duals)
    {
        double value = 0;
        for (int row = 0; row < rows.Count; row++)
        {
            value += duals[row] * rightSide[row];
        }

        return value;
    }

    /// <summary>Centres the box on the current duals, and widens it.</summary>
    public void MoveBox(double growth)
    {
        Duals.CopyTo(centre, 0);
        SetBox(width * growth);
    }

    /// <summary>Unless the duals at the box's top corner cover the column, the programme is unbounded.</summary>
    private double WidthFor(Column column) => 1.5 * (column.Gain - column.Dot(centre)) / column.Rows.Length;

    private void SetBox(double wanted)
    {
        width = wanted;
        for (int i = 2 * rows.Count; i < simplex.Variables.Count; i++)
        {
            width = Math.Max(width, WidthFor(simplex.Variables[i].Column));
        }

        // The count rows are inequalities, so one side of their box is a true slack.
        double cellDual = centre[rows.MostCells] + centre[rows.FewestCells];
        for (int row = 0; row < rows.Count; row++)
        {
            var (low, high) = row == rows.MostCells ? (0, Math.Max(0, cellDual) + (4 * width))
                : row == rows.FewestCells ? (Math.Min(0, cellDual) - (4 * width), 0)
                : (centre[row] - width, centre[row] + width);
            (simplex.Variables[row].Cost, simplex.Variables[rows.Count + row].Cost) = (low, -high);
        }

        foreach (var variable in banned)
        {
            var column = variable.Column;
            variable.Cost = Math.Min(column.Gain, column.Dot(centre)) - (width * (4 + column.Entries.Sum()));
        }
    }

    public void Add(Column column)
    {
        simplex.Variables.Add(new(column, column.Gain));
        if (WidthFor(column) > width)
        {
            SetBox(width);
        }
    }

    public bool Solve(long work) => simplex.Solve(work);

    /// <summary>Drops the least promising columns once there are many, since every pivot reads them all.</summary>
    public void Thin(int keep)
    {
        var variables = simplex.Variables;
        if (variables.Count > (3 * rows.Count) + (keep * 3 / 2))
        {
            var cells = variables.Skip(2 * rows.Count).Where(variable => variable.IsBasic || !banned.Contains(variable))
                .OrderByDescending(variable => variable.IsBasic ? double.PositiveInfinity : variable.ReducedCost)
                .Take(rows.Count + keep).ToList();
            variables.RemoveRange(2 * rows.Count, variables.Count - (2 * rows.Count));
            variables.AddRange(cells);
        }
    }

    public WarmStart Snapshot(double[] duals) => new(
        [.. simplex.Variables.Skip(2 * rows.Count).Where(variable => !variable.IsBasic).Select(variable => variable.Column)],
        Array.ConvertAll(simplex.Basis, variable => variable.Column),
        duals);

    private bool IsSlack(Variable variable) =>
        variable == simplex.Variables[rows.MostCells] || variable == simplex.Variables[rows.Count + rows.FewestCells];
}
