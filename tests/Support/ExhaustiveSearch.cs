using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>
/// The oracle of the property tests: it tries every layout, and uses no code of the product but the problem's types.
/// </summary>
internal sealed class ExhaustiveSearch
{
    private readonly Problem problem;
    private readonly int[] machineCells;
    private readonly int[] machinesIn;
    private readonly int[] partsIn;
    private double? best;

    private ExhaustiveSearch(Problem problem)
    {
        this.problem = problem;
        machineCells = new int[problem.MachineCount];
        machinesIn = new int[problem.MachineCount + problem.PartCount + 1];
        partsIn = new int[machinesIn.Length];
    }

    /// <summary>The best objective value, or null if no layout exists.</summary>
    public static double? Optimum(Problem problem)
    {
        var search = new ExhaustiveSearch(problem);
        search.PlaceMachine(0, 0);
        return search.best;
    }

    private void PlaceMachine(int machine, int cells)
    {
        if (machine == machineCells.Length)
        {
            if (machinesIn.Take(cells).All(problem.MachinesPerCell.Contains) && problem.Rules.All(MachinesObey))
            {
                PlacePart([.. problem.Instance.Parts.Select((_, j) => Choices(j, cells))], 0, cells, default);
            }

            return;
        }

        for (int cell = 0; cell <= cells && cell < (problem.Cells.Max ?? int.MaxValue); cell++)
        {
            machinesIn[machineCells[machine] = cell]++;
            PlaceMachine(machine + 1, Math.Max(cells, cell + 1));
            machinesIn[cell]--;
        }
    }

    private bool MachinesObey(Rule rule) => rule switch
    {
        TogetherRule together => together.Machines.Select(i => machineCells[i]).Distinct().Count() == 1,
        ApartRule apart => apart.Machines.Select(i => machineCells[i]).Distinct().Count() == apart.Machines.Length,
        _ => true,
    };

    /// <summary>
    /// What each allowed plan of a part adds in each cell. The last entry stands for every cell without machines.
    /// </summary>
    private Tally[][] Choices(int j, int cells)
    {
        var (part, objective) = (problem.Instance.Parts[j], problem.Objective);
        var plans = part.Plans.Where((_, index) => (index == 0 || !problem.FirstPlansOnly)
            && problem.Rules.OfType<PlanRule>().All(rule => rule.Part != j || (rule.Plan == index) == rule.Required));
        Tally Count(Plan plan, int cell)
        {
            int ones = plan.Operations.Distinct().Count(), inside = plan.Operations.Distinct()
                .Count(i => machineCells[i] == cell);
            int moves = Enumerable.Range(1, Math.Max(0, plan.Operations.Length - 1))
                .Count(s => machineCells[plan.Operations[s]] != machineCells[plan.Operations[s - 1]]);
            decimal cost = (objective.WeightOf(Measure.Moves) * part.Demand * moves)
                + (objective.WeightOf(Measure.Exceptions) * (ones - inside))
                + (objective.WeightOf(Measure.ExceptionsByDemand) * part.Demand * (ones - inside))
                + (objective.WeightOf(Measure.Voids) * (machinesIn[cell] - inside));
            return new(inside, ones + machinesIn[cell] - inside, (long)(1_000_000 * cost));
        }

        return [.. Enumerable.Range(0, cells + 1).Select(cell => plans.Select(plan => Count(plan, cell)).Distinct().ToArray())];
    }

    private void PlacePart(Tally[][][] choices, int part, int cells, Tally sum)
    {
        if (part == choices.Length)
        {
            Finish(cells, sum);
            return;
        }

        for (int cell = 0; cell < cells
            || (cell == cells && problem.MachinesPerCell.Min == 0 && cells != problem.Cells.Max); cell++)
        {
            if (++partsIn[cell] <= (problem.PartsPerCell.Max ?? int.MaxValue))
            {
                foreach (var adds in choices[part][Math.Min(cell, choices[part].Length - 1)])
                {
                    PlacePart(choices, part + 1, Math.Max(cells, cell + 1), new(
                        sum.Inside + adds.Inside, sum.OnesAndVoids + adds.OnesAndVoids, sum.Millionths + adds.Millionths));
                }
            }

            partsIn[cell]--;
        }
    }

    private void Finish(int cells, Tally sum)
    {
        bool mayBeEmpty = problem.MachinesPerCell.Min == 0 && problem.PartsPerCell.Min == 0;
        bool isEfficacy = problem.Objective.IsEfficacy;
        double value = isEfficacy ? (double)sum.Inside / Math.Max(1, sum.OnesAndVoids) : sum.Millionths / 1e6;
        if ((best is null || (isEfficacy ? value > best : value < best))
            && (cells >= problem.Cells.Min || mayBeEmpty) && partsIn.Take(cells).All(problem.PartsPerCell.Contains))
        {
            best = value;
        }
    }

    private readonly record struct Tally(int Inside, int OnesAndVoids, long Millionths);
}
