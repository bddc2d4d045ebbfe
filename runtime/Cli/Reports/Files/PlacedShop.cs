using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Files;

/// <summary>A run's layout with its names and figures. A figure is evaluated once, when a report first needs it.</summary>
internal sealed class PlacedShop(RunResult run, Layout layout, Measures measures)
{
    public RunResult Run => run;

    public Layout Layout => layout;

    public Measures Measures => measures;

    public ImmutableArray<string> Machines => run.Problem.Instance.Machines;

    public ImmutableArray<Part> Parts => run.Problem.Instance.Parts;

    public Breakdown Breakdown => field ??= Breakdown.Of(run.Problem, layout);

    public Bottlenecks Bottlenecks => field ??= Bottlenecks.Of(run.Problem, layout);

    /// <summary>Moves if the order of operations is known, and otherwise exceptions.</summary>
    public IReadOnlyList<CellFlow> Flows =>
        field ??= measures.Moves is null ? CellFlows.OfExceptions(run.Problem, layout) : CellFlows.OfMoves(run.Problem, layout);

    public Plan PlanOf(int part) => Parts[part].Plans[layout.PartPlans[part]];

    public string CellOfMachine(int machine) => run.CellName(layout.MachineCells[machine]);

    public string CellOfPart(int part) => run.CellName(layout.PartCells[part]);

    /// <summary>The machine's cell in the baseline, if there is one.</summary>
    public string? FormerCellOf(int machine) => run.Baseline?.CellNames[run.Baseline.Layout.MachineCells[machine]];
}
