namespace CellFormation.Engine.Allocation;

/// <summary>Chooses where each annealing run starts, in how many cells, and how hot.</summary>
internal sealed class RestartSearch(AllocationModel model, Scoring scoring, CancellationToken stop)
{
    // The floor that is given, or else that of the baseline.
    private readonly Candidate? today = model.Given is { } given ? Candidate.Of(model, given, model.Cells.Max)
        : model.Rules.Baseline is { } baseline ? Candidate.Of(model, baseline, baseline.CellCount)
        : null;

    private readonly bool keepsToToday = model.Given is not null || model.Rules.BindToBaseline;

    /// <summary>The work of letting the parts follow each machine once. A shorter run achieves little.</summary>
    public long SweepWork { get; } = Tuning.BatchWork + (3 * model.Routings.StepsOn
        .Select((steps, center) => (long)steps.Length * model.Owned[center]).Sum()
        * (1 + (model.Routings.StepCount / model.Routings.PlanCount)));

    /// <summary>The better of the start that the problem gives and its baseline, each after a short, cold run.</summary>
    public Incumbent? First(SplitMix64 random)
    {
        Candidate?[] starts = [model.Problem.Start is { } start ? Candidate.Of(model, start) : null, today];
        Incumbent? best = null;
        foreach (var layout in starts.OfType<Candidate>())
        {
            int cells = Math.Clamp(layout.Cells, model.Cells.Min, model.Cells.Max);
            best = Incumbent.Better(best, Anneal(WithCells(layout, cells, random), best, heat: 0, SweepWork, random));
        }

        return best ?? Run(null, SweepWork, random);
    }

    /// <summary>One run. Its result may be worse than <paramref name="best"/>, and is null if it met no limits.</summary>
    public Incumbent? Run(Incumbent? best, long work, SplitMix64 random)
    {
        int cells = CellCount(best, random);

        // On a large shop, families that are found first are the only fresh start that is worth having.
        bool isLarge = SweepWork > Tuning.LargeSweep;
        bool isLong = work > Tuning.FreshSweeps * SweepWork;
        bool clusters = isLarge ? best is null || random.Below(2) == 0 : isLong && random.Below(4) == 0;
        if (clusters && !keepsToToday && cells is > 1 and <= Tuning.MostFamilies)
        {
            return FromFamilies(best, cells, isLarge ? Math.Min(work, Tuning.FreshSweeps * SweepWork) : work, random);
        }

        // A fresh start needs many sweeps to catch up with the best layout.
        if (best is null || (isLong && random.Below(2) == 0))
        {
            var fresh = keepsToToday ? WithCells(today!, cells, random) : FloorRepair.Deal(model, cells, random);
            return Anneal(fresh, best, heat: 1, work, random);
        }

        bool regroups = cells > 2 && !keepsToToday && random.Fraction() < Tuning.RegroupShare;
        var start = regroups
            ? FloorRepair.Regroup(model, best.Layout, Math.Min(cells, best.Layout.Cells) - 1, cells, random)
            : WithCells(best.Layout, cells, random);
        return Anneal(start, best, heat: random.Fraction(), work, random);
    }

    /// <summary>Runs from the best layout, cool enough to stay among those that are about as good.</summary>
    public Incumbent Polish(Incumbent best, SplitMix64 random)
    {
        long work = Math.Min(Tuning.MostPolishWork, Tuning.PolishSweeps * SweepWork);
        for (int run = 1; run <= Tuning.PolishRuns && best.Ties != default && !stop.IsCancellationRequested; run++)
        {
            best = Incumbent.Better(best, Anneal(best.Layout, best, Tuning.PolishHeat * run / Tuning.PolishRuns, work, random))!;
        }

        return best;
    }

    private Incumbent? FromFamilies(Incumbent? best, int cells, long work, SplitMix64 random)
    {
        var start = FloorRepair.Deal(model, cells, random) with { CellOf = RouteMixture.Families(model, cells, random, stop) };
        if (FloorRepair.Repair(model, start, random, stop) is not { } floor)
        {
            return null;
        }

        new FloorFitting(model, floor).Run(scoring.ToBeat(best).Costs, start, random, stop);
        return Anneal(start with { Counts = floor.Counts }, best, Tuning.PolishHeat * random.Fraction(), work, random);
    }

    private Incumbent? Anneal(Candidate start, Incumbent? best, double heat, long work, SplitMix64 random) =>
        FloorRepair.Repair(model, start, random, stop) is { } repaired
        && new Annealer(model, scoring.ToBeat(best).Costs, repaired, start, random).Run(heat, work, stop) is { } found
            ? scoring.Score(found)
            : null;

    private Candidate WithCells(Candidate layout, int cells, SplitMix64 random)
    {
        if (cells <= layout.Cells || !keepsToToday)
        {
            int kept = Math.Min(cells, layout.Cells);
            return cells == layout.Cells ? layout : FloorRepair.Regroup(model, layout, kept, cells, random);
        }

        // Each machine that moves counts, so the new cells start empty.
        return layout with
        {
            Cells = cells,
            Counts = [.. layout.Counts.Chunk(layout.Cells).SelectMany(row => row.Concat(new int[cells - layout.Cells]))],
        };
    }

    /// <summary>Half of the runs keep the number of cells, and most others change it by one.</summary>
    private int CellCount(Incumbent? best, SplitMix64 random)
    {
        int cells = best?.Layout.Cells ?? today?.Cells ?? (int)Math.Sqrt(model.Centers);
        int step = random.Below(2) == 0 ? 0 : 1 + (random.Below(4) == 0 ? random.Below(2 + (cells / 2)) : 0);
        return Math.Clamp(cells + (random.Below(2) == 0 ? step : -step), model.Cells.Min, model.Cells.Max);
    }
}
