using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Files;

/// <summary>A figure by which layouts are compared, with what it means to someone who has never heard of it.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Meaning">A few plain words.</param>
/// <param name="Of">Null where the figure is unknown.</param>
/// <param name="Better">1 if more is better, -1 if less is, and 0 if neither.</param>
internal sealed record ShownMeasure(string Name, string Meaning, Func<Layout, Measures, double?> Of, int Better)
{
    public static ShownMeasure Cells { get; } =
        new("Cells", "groups of machines, each with its own parts", (layout, _) => layout.CellCount, 0);

    public static ShownMeasure Exceptions { get; } =
        new("Exceptions", "times a part needs a machine outside its cell", (_, measures) => measures.Exceptions, -1);

    public static ShownMeasure ByDemand { get; } =
        new("Exceptions by demand", "each counted as often as its part is made", (_, all) => (double)all.ExceptionsByDemand, -1);

    public static ShownMeasure Voids { get; } =
        new("Voids", "times a part does not use a machine of its cell", (_, measures) => measures.Voids, -1);

    public static ShownMeasure Efficacy { get; } =
        new("Efficacy", "1 would mean no exception and no void", (_, measures) => measures.Efficacy, 1);

    public static ShownMeasure Moves { get; } =
        new("Moves", "trips from one cell to another, counted by demand", (_, measures) => (double?)measures.Moves, -1);

    /// <summary>Those that say something about at least one of the runs.</summary>
    public static List<ShownMeasure> For(IReadOnlyList<ReportRun> runs) =>
    [
        Cells,
        Exceptions,
        .. runs.Any(run => run.Result.Problem.Objective == Objective.ExceptionsByDemand)
            ? [ByDemand] : Array.Empty<ShownMeasure>(),
        Voids,
        Efficacy,
        .. runs.Any(run => Moves.In(run) is not null) ? [Moves] : Array.Empty<ShownMeasure>(),
    ];

    public double? In(ReportRun run) => run.Placed is { } placed ? Of(placed.Layout, placed.Measures) : null;

    public double? InBaselineOf(ReportRun run) => run.Result.Baseline is { } before ? Of(before.Layout, before.Measures) : null;

    public string Format(double? value) =>
        value is not { } known ? "" : this == Efficacy ? Phrases.Efficacy(known) : Wording.Number((decimal)known);
}
