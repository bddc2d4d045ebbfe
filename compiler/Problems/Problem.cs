using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>One instance with one run's settings. It knows nothing of syntax or of solvers.</summary>
/// <param name="Instance">The shop, without any ignored machines.</param>
public sealed record Problem(Instance Instance)
{
    internal const string DefaultModelName = "default";
    internal const string AutoFormulation = "auto";
    internal const int LongestHours = 500;

    /// <summary>The name of the <c>model</c> that this run belongs to. An export carries it.</summary>
    public string ModelName { get; init; } = DefaultModelName;

    /// <summary>
    /// The number of cells. If both size limits start at 0, a cell may be wholly empty, so fewer may be in use.
    /// </summary>
    public CountRange Cells { get; init; } = CountRange.AtLeastOne;

    /// <summary>The machines in each cell; by default at least one.</summary>
    public CountRange MachinesPerCell { get; init; } = CountRange.AtLeastOne;

    /// <summary>The parts in each cell; by default at least one.</summary>
    public CountRange PartsPerCell { get; init; } = CountRange.AtLeastOne;

    /// <summary>The load of each cell's parts, as a share of the load of all parts; by default any.</summary>
    public ShareRange WorkPerCell { get; init; } = ShareRange.Any;

    /// <summary>The share of a machine's hours that may be used: above 0 and at most 1, with up to four decimals.</summary>
    public decimal Utilization { get; init; } = 1;

    /// <summary>The most that purchases may cost. Null means 0, or no limit if the objective names purchases.</summary>
    public decimal? Budget { get; init; }

    /// <summary>The most machines that may leave their cell of the <see cref="Baseline"/>, or null for no limit.</summary>
    public int? RelocationLimit { get; init; }

    /// <summary>A solve ends once its layout is proven within this share of the best, from 0 to 1.</summary>
    public decimal Gap { get; init; }

    /// <summary>How many layouts <c>Solver.SolveAlternatives</c> gives; null for the best alone.</summary>
    public Alternatives? Alternatives { get; init; }

    /// <summary>By default efficacy. Only <c>auto</c> and <c>compact</c> take anything but exceptions.</summary>
    public Objective Objective { get; init; } = Objective.Efficacy;

    /// <summary><c>auto</c> for the built-in engine, or a linear model in lower case, such as <c>compact</c>.</summary>
    public string Formulation { get; init; } = AutoFormulation;

    /// <summary>Whether every part must use its first plan.</summary>
    public bool FirstPlansOnly { get; init; }

    /// <summary>How long a solve may take: by default a minute, at most 500 hours.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>The rules that a layout must keep.</summary>
    public ImmutableArray<Rule> Rules { get; init; } = [];

    internal ImmutableArray<string> IgnoredMachines { get; init; } = [];

    /// <summary>Today's layout, to compare a result with.</summary>
    public NamedLayout? Baseline { get; init; }

    /// <summary>A layout of the same shop for a solver to start from, such as the last run's. It may break the limits.</summary>
    internal Layout? Start { get; init; }

    /// <summary>For a further alternative: a bound that an earlier run has proven. No layout has a better value.</summary>
    internal double? KnownBound { get; init; }

    /// <summary>The model's name in its file, for messages that concern no one statement.</summary>
    internal SourceSpan Span { get; init; } = SourceSpan.None;

    /// <summary>The settings that were stated rather than left at their defaults.</summary>
    internal ImmutableArray<StatedSetting> Stated { get; init; } = [];

    /// <summary>The number of names in the routes. A work centre counts once.</summary>
    internal int MachineCount => Instance.Machines.Length;

    internal int PartCount => Instance.Parts.Length;

    /// <summary>The budget in force, or null for no limit.</summary>
    internal decimal? PurchaseLimit => Budget ?? (Objective.Names(Measure.Purchases) ? null : 0);

    /// <summary>Whether a cell may have nothing at all, so that a layout may use fewer cells than are asked for.</summary>
    internal bool CellsMayBeEmpty => MachinesPerCell.Min == 0 && PartsPerCell.Min == 0 && WorkPerCell.Min == 0;

    /// <summary>Whether the operations' times bear on which layouts are allowed, or on which is best.</summary>
    internal bool UsesTimes => WorkPerCell != ShareRange.Any || Objective.Names(Measure.ExceptionsByHours)
        || Instance.WorkCenters.Any(center => center.Hours is not null);

    /// <summary>The machines and work centres that <c>pin</c> names, once each.</summary>
    internal int[] Pinned => [.. Rules.OfType<PinRule>().SelectMany(rule => rule.Machines).Distinct()];

    internal SourceSpan? SpanOf(Setting setting) => Stated.FirstOrDefault(stated => stated.Setting == setting)?.Span;

    /// <summary>Each part's plans that <c>plans</c>, <c>require</c> and <c>forbid</c> leave open. There may be none.</summary>
    internal int[][] AllowedPlans()
    {
        var allowed = new int[PartCount][];
        for (int j = 0; j < allowed.Length; j++)
        {
            allowed[j] = [.. Enumerable.Range(0, FirstPlansOnly ? 1 : Instance.Parts[j].Plans.Length)];
        }

        foreach (var rule in Rules.OfType<PlanRule>())
        {
            allowed[rule.Part] = Array.FindAll(allowed[rule.Part], plan => (plan == rule.Plan) == rule.Required);
        }

        return allowed;
    }
}

/// <summary>A setting as the user gave it: its value in the language's own spelling, and where it stands.</summary>
internal sealed record StatedSetting(Setting Setting, string Value, SourceSpan Span, bool IsSwept);
