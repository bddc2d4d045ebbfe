using CellFormation.Problems;

namespace CellFormation.Placement;

/// <summary>
/// Completes a layout whose machines are placed: each part gets the cell and plan that are best for the objective.
/// </summary>
internal sealed class PartPlacement
{
    private readonly Problem problem;
    private readonly ImmutableArray<int> machineCells;
    private readonly int[] sizes;
    private readonly int[][] plans;
    private readonly int[] hits;

    private PartPlacement(Problem problem, ImmutableArray<int> machineCells, int cellCount)
    {
        (this.problem, this.machineCells) = (problem, machineCells);
        (sizes, hits, plans) = (new int[cellCount], new int[cellCount], problem.AllowedPlans());
        foreach (int cell in machineCells)
        {
            sizes[cell]++;
        }
    }

    /// <summary>Whether this many cells can hold the parts within <c>parts per cell</c>.</summary>
    public static bool Fits(Problem problem, int cellCount) =>
        (long)cellCount * problem.PartsPerCell.Min <= problem.PartCount
        && (long)cellCount * problem.PartsPerCell.MaxOf(problem.PartCount) >= problem.PartCount;

    /// <summary>
    /// Cells from 0 up to <paramref name="cellCount"/> take parts, with or without machines. The count must pass
    /// <see cref="Fits"/>, and every part needs an allowed plan. Ties go to fewer exceptions, then fewer voids.
    /// </summary>
    public static Layout Best(Problem problem, ImmutableArray<int> machineCells, int cellCount)
    {
        var placement = new PartPlacement(problem, machineCells, cellCount);
        if (problem.Objective.IsEfficacy)
        {
            return placement.ForEfficacy();
        }

        var weights = IntegerWeights.Of(problem);
        if (problem.Objective.Counts(Measure.Moves))
        {
            placement.KeepPlansWithFewestMoves();
            return placement.Place(Gains.Linear(1, 0), null);
        }

        return placement.Place(Gains.Linear(weights.Exception, weights.Void), weights.Parts);
    }

    private Layout ForEfficacy()
    {
        Layout? found = null;
        for ((long Inside, long Total) best = (0, 1); ;)
        {
            var layout = Place(Gains.EfficacyAbove(best.Inside, best.Total), null);
            long inside = 0, total = 0;
            for (int j = 0; j < plans.Length; j++)
            {
                var machines = CountHits(j, layout.PartPlans[j]);
                inside += hits[layout.PartCells[j]];
                total += machines.Length + sizes[layout.PartCells[j]] - hits[layout.PartCells[j]];
            }

            if ((Int128)inside * best.Total <= (Int128)best.Inside * total)
            {
                return found ?? layout;
            }

            (best, found) = ((inside, total), layout);
        }
    }

    private void KeepPlansWithFewestMoves()
    {
        for (int j = 0; j < plans.Length; j++)
        {
            var part = problem.Instance.Parts[j];
            int Moves(int plan) => part.Plans[plan].Operations.Zip(part.Plans[plan].Operations.Skip(1))
                .Count(step => machineCells[step.First] != machineCells[step.Second]);

            if (plans[j].Length > 1)
            {
                plans[j] = [.. plans[j].GroupBy(Moves).MinBy(alike => alike.Key)!];
            }
        }
    }

    private Layout Place(Gains gains, long[]? weights)
    {
        // A change of cells is a cycle of at most one step per cell, so this scale keeps the tie-break from outweighing a gain.
        int machineCount = problem.MachineCount;
        double longest = problem.Instance.Parts.Max(part => part.Plans.Max(plan => plan.Machines.Length));
        double scale = (sizes.Length + 1.0) * (machineCount + 1) * (longest + 1);
        double largest = (weights?.Max() ?? 1) * ((gains.Hit * longest) + ((double)gains.Size * machineCount));
        bool breaksTies = largest * scale * sizes.Length < Limits.ObjectiveUnits;
        double Worth(int part, int length, int cell)
        {
            double gain = (weights?[part] ?? 1) * gains.Of(hits[cell], sizes[cell], length);
            return breaksTies
                ? (gain * scale) - ((length - hits[cell]) * (machineCount + 1.0)) - (sizes[cell] - hits[cell])
                : gain;
        }

        var table = new GainTable(sizes.Length, plans.Length);
        for (int j = 0; j < plans.Length; j++)
        {
            foreach (int plan in plans[j])
            {
                int length = CountHits(j, plan).Length;
                for (int cell = 0; cell < sizes.Length; cell++)
                {
                    double worth = Worth(j, length, cell);
                    table.Rows[cell][j] = plan == plans[j][0] ? worth : Math.Max(table.Rows[cell][j], worth);
                }
            }
        }

        var transport = new Transport(
            table, [.. Enumerable.Range(0, plans.Length)], problem.PartsPerCell.Min, problem.PartsPerCell.MaxOf(plans.Length));
        transport.Solve();
        int PlanIn(int cell, int j) =>
            plans[j].Length == 1 ? plans[j][0] : plans[j].MaxBy(plan => Worth(j, CountHits(j, plan).Length, cell));
        var chosen = new int[plans.Length];
        for (int j = 0; j < chosen.Length; j++)
        {
            chosen[j] = PlanIn(transport.CellOf[j], j);
        }

        return new(machineCells, [.. transport.CellOf], [.. chosen]);
    }

    /// <summary>Fills <see cref="hits"/> with the plan's machines in each cell, and returns those machines.</summary>
    private ImmutableArray<int> CountHits(int part, int plan)
    {
        Array.Clear(hits);
        var machines = problem.Instance.Parts[part].Plans[plan].Machines;
        foreach (int machine in machines)
        {
            hits[machineCells[machine]]++;
        }

        return machines;
    }
}
