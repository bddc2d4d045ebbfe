using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>Sets a result beside the model's <c>baseline</c>.</summary>
internal static class Baselines
{
    /// <summary>Returns the run as it is if it has no layout or no baseline, or has the comparison already.</summary>
    public static RunResult Attach(RunResult run)
    {
        if (run is not { Layout: { } layout, Problem.Baseline: { } block, Baseline: null })
        {
            return run;
        }

        var today = LayoutScoring.Score(run.Problem, block);
        int[] becomes = MatchCells(block, layout);
        var moves = Enumerable.Range(0, block.MachineCells.Length)
            .Where(i => becomes[block.MachineCells[i]] != layout.MachineCells[i])
            .Select(i => new MachineMove(i, block.CellNames[block.MachineCells[i]], layout.MachineCells[i]));

        // A pair of cells that share no machine is only a leftover of the matching.
        var origins = new string?[layout.CellCount];
        foreach (var (from, to) in block.MachineCells.Zip(layout.MachineCells).Where(m => becomes[m.First] == m.Second))
        {
            origins[to] = block.CellNames[from];
        }

        ImmutableArray<string> names = [.. Enumerable.Range(0, today.Layout!.CellCount).Select(today.CellName)];
        var comparison = new BaselineComparison(today.Layout, today.Measures!, today.Violations, [.. moves]);
        return run with { Baseline = comparison with { Name = block.Name, CellNames = names, Origins = [.. origins] } };
    }

    /// <summary>Gives each cell of the block its own cell of the result, so that the most machines stay where they are.</summary>
    private static int[] MatchCells(NamedLayout block, Layout layout)
    {
        int named = block.CellNames.Length;
        var staying = new GainTable(Math.Max(named, layout.MachineCells.Max() + 1), named);
        foreach (var (from, to) in block.MachineCells.Zip(layout.MachineCells))
        {
            staying.Rows[to][from]++;
        }

        var matching = new Transport(staying, [.. Enumerable.Range(0, named)], 0, 1);
        matching.Solve();
        return matching.CellOf;
    }
}
