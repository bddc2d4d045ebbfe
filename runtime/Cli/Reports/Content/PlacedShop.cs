using CellFormation.Evaluation;
using CellFormation.Evaluation.Lines;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Content;

/// <summary>A run's layout with its names and figures. A figure is evaluated once, when a report first needs it.</summary>
internal sealed class PlacedShop(RunResult run, Layout layout, Measures measures)
{
    private readonly string[] cellNames = CellNames.Of(layout.CellCount, run.Scored, run.Baseline);
    private readonly bool hasLoads = Loads.AreKnown(run.Problem);

    public RunResult Run => run;

    public Layout Layout => layout;

    public Measures Measures => measures;

    public ImmutableArray<string> Machines => run.Problem.Instance.Machines;

    public ImmutableArray<Part> Parts => run.Problem.Instance.Parts;

    public int CellCount => cellNames.Length;

    /// <summary>Whether the cells have names, and not only numbers.</summary>
    public bool NamesCells => run.Scored is not null || run.Baseline is not null;

    /// <summary>Whether there is more to say of a machine than where it stands: a count, hours, a price or a load.</summary>
    public bool HasWorkCenters => hasLoads
        || run.Problem.Instance.WorkCenters.Any(center => center is not { Count: 1, Hours: null, Price: null });

    public Breakdown Breakdown => field ??= Breakdown.Of(run.Problem, layout);

    public Stations Stations => field ??= new(layout);

    /// <summary>Null if the shop has no times that can be trusted.</summary>
    public Loads? Loads => hasLoads ? field ??= Loads.Of(run.Problem, layout, Stations) : null;

    public Bottlenecks Bottlenecks => field ??= Bottlenecks.Of(run.Problem, layout, Stations, Loads);

    public ActionList Actions => field ??= ActionList.Of(run.Problem, layout, Stations, run.Baseline);

    /// <summary>Each cell's line, or null unless the order of operations is known.</summary>
    public CellLine[]? Lines => measures.Moves is null ? null : field ??= CellLine.AllOf(run.Problem, layout, Stations);

    /// <summary>Moves if the order of operations is known, and otherwise exceptions.</summary>
    public IReadOnlyList<CellFlow> Flows =>
        field ??= measures.Moves is null ? CellFlows.OfExceptions(run.Problem, layout) : CellFlows.OfMoves(run.Problem, layout);

    public IReadOnlyList<RoutedPart> Routed => field ??= [.. RoutedPart.AllOf(run.Problem, layout)];

    /// <summary>With the cells as the run numbers them, which scripts rely on. Null if the run has no layout.</summary>
    public static PlacedShop? AsSolved(RunResult run) =>
        run is { Layout: { } layout, Measures: { } measures } ? new(run, layout, measures) : null;

    /// <summary>For people, who look for the baseline's cells in the baseline's order.</summary>
    public static PlacedShop? Of(RunResult run)
    {
        if (run is not { Layout: { } layout, Baseline: { } baseline, Scored: null })
        {
            return AsSolved(run);
        }

        (layout, baseline) = CellOrder.AsInBaseline(layout, baseline);
        return AsSolved(run with { Layout = layout, Baseline = baseline });
    }

    public Plan PlanOf(int part) => Parts[part].Plans[layout.PartPlans[part]];

    public string CellName(int cell) => cellNames[cell];

    /// <summary>"cell 2", or "split".</summary>
    public string PlaceName(int place) => place == Layout.Split ? "split" : $"cell {cellNames[place]}";

    public string CellOfPart(int part) => cellNames[layout.PartCells[part]];

    /// <summary>The baseline's cell that a cell grows out of, where its own name does not say so.</summary>
    public string? FormerNameOf(int cell) =>
        run.Baseline?.Origins[cell] is { } origin && origin != cellNames[cell] ? origin : null;

    /// <summary>"Saw", or "3 × Lathe".</summary>
    public string Label(int machine, int count) => count == 1 ? Machines[machine] : $"{count} × {Machines[machine]}";

    public string Label(Station station) => Label(station.Machine, station.Count);

    public IEnumerable<Relocation> ArrivalsAt(Station station) =>
        Actions.Relocations.Where(move => move.Machine == station.Machine && move.To == station.Cell);

    public int BoughtFor(Station station) =>
        Actions.Purchases.Where(bought => bought.Machine == station.Machine && bought.Cell == station.Cell)
            .Sum(each => each.Count);

    /// <summary>The cells of the baseline where a station's machines stood.</summary>
    public string FormerCellsOf(Station station)
    {
        var arrivals = ArrivalsAt(station).ToList();
        bool someStay = station.Count > arrivals.Sum(move => move.Count) + BoughtFor(station);
        string? origin = someStay ? run.Baseline?.Origins[station.Cell] : null;
        return string.Join(", ", arrivals.Select(move => move.From).Prepend(origin).OfType<string>());
    }
}
