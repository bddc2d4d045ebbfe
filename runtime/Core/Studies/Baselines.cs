using CellFormation.Engine.Allocation;
using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>Sets a result beside the model's <c>baseline</c>.</summary>
internal static class Baselines
{
    /// <summary>Returns the run as it is if it has no layout or no baseline, or has the comparison already.</summary>
    public static RunResult Attach(RunResult run) => Attach(run, completed: null);

    /// <summary>The same, where the baseline's parts may have been placed before, which on a large shop takes a while.</summary>
    public static RunResult Attach(RunResult run, Layout? completed)
    {
        if (run is not { Layout: { } layout, Problem.Baseline: { } block, Baseline: null })
        {
            return run;
        }

        var (before, after) = (block.Floor, layout.Floor);
        int[] becomes = MatchCells(run.Problem, before, after);
        completed ??= LayoutCompletion.Complete(run.Problem, block, OnBaseline(layout, before, becomes));
        var today = LayoutScoring.Judge(run.Problem, block, completed);
        var moves = Enumerable.Range(0, before.CellsOf.Length)
            .SelectMany(machine => MovesOf(machine, block, before, after, becomes));
        var origins = Enumerable.Range(0, layout.CellCount)
            .Select(cell => Array.IndexOf(becomes, cell) is >= 0 and var from ? block.CellNames[from] : null);

        ImmutableArray<string> names = [.. Enumerable.Range(0, today.Layout!.CellCount).Select(today.CellName)];
        var comparison = new BaselineComparison(today.Layout, today.Measures!, today.Violations, [.. moves]);
        return run with { Baseline = comparison with { Name = block.Name, CellNames = names, Origins = [.. origins] } };
    }

    /// <summary>
    /// For each cell of the baseline, the cell that it becomes, or -1. Where several matchings move equally few machines, the
    /// engine's is the one that stored results have been shown with.
    /// </summary>
    private static int[] MatchCells(Problem problem, Floor before, Floor after)
    {
        var isPinned = new bool[problem.MachineCount];
        if (problem.Pinned is [_, ..] pinned && CellMatching.WithBaseline(problem, after).KeepsPins)
        {
            Array.ForEach(pinned, machine => isPinned[machine] = true);
        }

        // A pair of cells that share no machine is only a leftover of the matching.
        int[] origins = FloorMatching.Origins(before, after.Counts(after.CellCount), after.CellCount, isPinned);
        bool Share(int from, int to) => to >= 0 && Enumerable.Range(0, problem.MachineCount)
            .Any(machine => before.CountIn(from, machine) > 0 && after.CountIn(to, machine) > 0);
        int Becomes(int from) => Array.IndexOf(origins, from) is var to && Share(from, to) ? to : -1;
        return [.. Enumerable.Range(0, before.CellCount).Select(Becomes)];
    }

    /// <summary>A result that leaves the floor as it is, under the baseline's cell numbers; otherwise null.</summary>
    private static Layout? OnBaseline(Layout layout, Floor before, int[] becomes)
    {
        if (layout.CellCount != becomes.Length || becomes.Contains(-1)
            || !before.WithCells(cell => becomes[cell]).Equals(layout.Floor))
        {
            return null;
        }

        return layout.WithCells(cell => Array.IndexOf(becomes, cell));
    }

    /// <summary>Sends the machines that leave to the places that are left. Any after that are for bought ones.</summary>
    private static IEnumerable<MachineMove> MovesOf(int machine, NamedLayout block, Floor before, Floor after, int[] becomes)
    {
        List<int> leaving = [], places = [.. after.CellsOf[machine]];
        foreach (int from in before.CellsOf[machine])
        {
            if (!places.Remove(becomes[from]))
            {
                leaving.Add(from);
            }
        }

        return leaving.Zip(places, (from, to) => new MachineMove(machine, block.CellNames[from], to));
    }
}
