using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// A fixed number of cells, and the cell of the baseline that each grows out of. Within a frame, relocations are a plain
/// count. A layout's true relocations are the fewest over all frames, so a search of every frame misses nothing.
/// </summary>
/// <remarks>Tables by work centre and cell, here and elsewhere, are indexed by <c>center * Cells + cell</c>.</remarks>
internal sealed class Frame
{
    /// <param name="model">The problem.</param>
    /// <param name="origins">For each cell, its cell of the baseline, or -1 for none.</param>
    /// <param name="heedsBaseline">If not, nothing counts as relocated.</param>
    private Frame(AllocationModel model, int[] origins, bool heedsBaseline)
    {
        (Cells, HasBaseline) = (origins.Length, heedsBaseline);
        (Home, Homeless) = (new int[model.Centers * Cells], new int[model.Centers]);
        for (int w = 0; heedsBaseline && w < model.Centers; w++)
        {
            foreach (int origin in model.Rules.Baseline!.CellsOf[w])
            {
                if (Array.IndexOf(origins, origin) is >= 0 and var cell)
                {
                    Home[(w * Cells) + cell]++;
                    continue;
                }

                Homeless[w]++;
                BreaksPin |= model.Rules.IsPinned[w];
            }
        }
    }

    public int Cells { get; }

    public bool HasBaseline { get; }

    /// <summary>By work centre and cell, the machines that stand there in the baseline.</summary>
    public int[] Home { get; }

    /// <summary>By work centre, the machines whose cell of the baseline is given up.</summary>
    public int[] Homeless { get; }

    /// <summary>Whether a cell with a pinned machine is given up, so that the frame has no layout.</summary>
    public bool BreaksPin { get; }

    /// <summary>The frame under which a floor has the fewest relocations, among those that keep the pins if any does.</summary>
    public static Frame Nearest(AllocationModel model, int[] counts, int cells) => model.Rules.Baseline is { } baseline
        ? new(model, FloorMatching.Origins(baseline, counts, cells, model.Rules.IsPinned), heedsBaseline: true)
        : Plain(model, cells);

    /// <summary>The frames with this many cells that a proof must search.</summary>
    public static IEnumerable<Frame> All(AllocationModel model, int cells)
    {
        if (!model.Rules.BindToBaseline)
        {
            return [Plain(model, cells)];
        }

        // A matched cell never adds a relocation, so as many are matched as can be.
        var baseline = model.Rules.Baseline!;
        return Survivors(baseline, model.Rules, 0, Math.Max(0, baseline.CellCount - cells), model.Rules.RelocationLimit)
            .Select(kept => new Frame(model, [.. kept, .. Enumerable.Repeat(-1, cells - kept.Length)], heedsBaseline: true));
    }

    private static Frame Plain(AllocationModel model, int cells) => new(model, new int[cells], heedsBaseline: false);

    /// <summary>Each way to give up so many of the cells from <paramref name="first"/> on, within the rules.</summary>
    private static IEnumerable<int[]> Survivors(Floor baseline, FloorRules rules, int first, int toGiveUp, int relocations)
    {
        if (toGiveUp == 0)
        {
            yield return [.. Enumerable.Range(first, baseline.CellCount - first)];
            yield break;
        }

        int[] cells = [.. Enumerable.Range(first, baseline.CellCount - first)];
        int[] costs = Array.ConvertAll(cells, cell => CostOfGivingUp(baseline, rules, cell));
        for (int i = 0; i + toGiveUp <= cells.Length; i++)
        {
            // With the cheapest of the later cells counted in, no branch here is a dead end.
            if (costs[i] + costs.Skip(i + 1).Order().Take(toGiveUp - 1).Sum(cost => (long)cost) > relocations)
            {
                continue;
            }

            foreach (int[] later in Survivors(baseline, rules, cells[i] + 1, toGiveUp - 1, relocations - costs[i]))
            {
                yield return [.. cells[..i], .. later];
            }
        }
    }

    private static int CostOfGivingUp(Floor baseline, FloorRules rules, int cell)
    {
        int[] there = [.. Enumerable.Range(0, rules.IsPinned.Length).Where(center => baseline.CountIn(cell, center) > 0)];
        return there.Any(center => rules.IsPinned[center]) ? int.MaxValue : there.Sum(center => baseline.CountIn(cell, center));
    }
}
