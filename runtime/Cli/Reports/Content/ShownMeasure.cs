using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Content;

/// <summary>A figure by which layouts are compared, with what it means to someone who has never heard of it.</summary>
/// <param name="Spelling">Its words in a sentence.</param>
/// <param name="Meaning">A few plain words.</param>
/// <param name="Of">Null where the figure is unknown.</param>
/// <param name="Better">1 if more is better, -1 if less is, and 0 if neither.</param>
internal sealed record ShownMeasure(string Spelling, string Meaning, Func<Problem, Layout, Measures, double?> Of, int Better)
{
    private static readonly ShownMeasure[] Measures =
    [
        Shown(Measure.Exceptions, "times a part needs a machine outside its cell"),
        Shown(Measure.ExceptionsByDemand, "each counted as often as its part is made"),
        Shown(Measure.ExceptionsByHours, "the hours of work in those exceptions"),
        Shown(Measure.Voids, "times a part does not use a machine of its cell"),
        Shown(Measure.Efficacy, "1 would mean no exception and no void"),
        Shown(Measure.Moves, "trips from one cell to another, counted by demand"),
        Shown(Measure.Purchases, "the prices of the machines that are added"),
        Shown(Measure.PlanCosts, "what the chosen plans cost for the whole demand"),
        Shown(Measure.Relocations, "machines that must leave their cell"),
    ];

    public static ShownMeasure Cells { get; } =
        new("cells", "groups of machines, each with its own parts", (_, layout, _) => layout.CellCount, 0);

    public static ShownMeasure WeightedCost { get; } = new(
        "weighted cost", "the sum that the model minimizes",
        (problem, _, all) => problem.Objective.Only is null ? all.ValueOrNull(problem.Objective) : null, -1);

    /// <summary>Null for the two above, which are no measures of the language.</summary>
    public Measure? Kind { get; private init; }

    /// <summary>Its heading.</summary>
    public string Name => RunStory.Capital(Spelling);

    /// <summary>Purchases and relocations are the price of leaving the baseline, so their value there says nothing.</summary>
    public bool IsEffort => Kind is Measure.Purchases or Measure.Relocations;

    /// <summary>The figure that an objective seeks.</summary>
    public static ShownMeasure SoughtBy(Objective objective) => objective.Only is { } only ? Named(only) : WeightedCost;

    public static ShownMeasure Named(Measure measure) => Measures.First(each => each.Kind == measure);

    /// <summary>Those that say something about at least one of the runs.</summary>
    public static List<ShownMeasure> For(params IReadOnlyList<RunResult> runs)
    {
        List<ShownMeasure> shown = [Cells, .. Measures.Where(each => runs.Any(run => Matters(each.Kind!.Value, run)))];
        return runs.Any(run => run.Problem.Objective.Only is null) ? [.. shown, WeightedCost] : shown;
    }

    public static List<ShownMeasure> For(IEnumerable<ReportRun> runs) => For([.. runs.Select(run => run.Result)]);

    public double? In(RunResult run) =>
        run is { Layout: { } layout, Measures: { } measures } ? Of(run.Problem, layout, measures) : null;

    public double? InBaselineOf(RunResult run) =>
        run.Baseline is { } before ? Of(run.Problem, before.Layout, before.Measures) : null;

    public string Format(double? value) => value is { } known ? Phrases.Amount(Kind, known) : "";

    /// <summary>Null if the measure is unknown, as hours are where the times cannot be trusted.</summary>
    public static double? ValueOf(Measure measure, Problem problem, Measures all) => measure switch
    {
        Measure.Efficacy => all.Efficacy,
        Measure.ExceptionsByHours when !problem.UsesTimes && !Loads.AreKnown(problem) => null,
        _ => (double?)all.Of(measure),
    };

    private static ShownMeasure Shown(Measure measure, string meaning) =>
        new(MeasureName.Of(measure).Spelling, meaning, (problem, _, all) => ValueOf(measure, problem, all), -1)
        {
            Kind = measure,
            Better = measure == Measure.Efficacy ? 1 : -1,
        };

    private static bool Matters(Measure measure, RunResult run) => measure switch
    {
        Measure.Exceptions or Measure.Voids or Measure.Efficacy => true,
        Measure.Moves => run.Measures?.Moves is not null,
        _ when run.Problem.Objective.Names(measure) => true,
        Measure.ExceptionsByDemand => false,
        Measure.ExceptionsByHours => Loads.AreKnown(run.Problem),
        Measure.Purchases => run.Problem.Budget is not null || run.Measures?.Purchases > 0,
        Measure.PlanCosts => run.Measures?.PlanCosts > 0 || run.Baseline?.Measures.PlanCosts > 0,
        Measure.Relocations => run.Problem.RelocationLimit is not null,
        _ => throw new ArgumentOutOfRangeException(nameof(measure)),
    };
}
