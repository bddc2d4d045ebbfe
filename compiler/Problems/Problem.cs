using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>One instance with one run's settings. It knows nothing of syntax or of solvers.</summary>
/// <param name="Instance">The shop, without any ignored machines.</param>
internal sealed record Problem(Instance Instance)
{
    public const string DefaultModelName = "default";
    public const string AutoFormulation = "auto";

    public string ModelName { get; init; } = DefaultModelName;

    /// <summary>If both size limits start at 0, a cell may be wholly empty, so fewer than the lower end may be in use.</summary>
    public CountRange Cells { get; init; } = CountRange.AtLeastOne;

    public CountRange MachinesPerCell { get; init; } = CountRange.AtLeastOne;

    public CountRange PartsPerCell { get; init; } = CountRange.AtLeastOne;

    public Objective Objective { get; init; } = Objective.Efficacy;

    public string Formulation { get; init; } = AutoFormulation;

    public bool FirstPlansOnly { get; init; }

    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    public ImmutableArray<Rule> Rules { get; init; } = [];

    public ImmutableArray<string> IgnoredMachines { get; init; } = [];

    public NamedLayout? Baseline { get; init; }

    /// <summary>The model's name in its file, for messages that concern no one statement.</summary>
    public SourceSpan Span { get; init; } = SourceSpan.None;

    /// <summary>The settings that were stated rather than left at their defaults.</summary>
    public ImmutableArray<StatedSetting> Stated { get; init; } = [];

    public int MachineCount => Instance.Machines.Length;

    public int PartCount => Instance.Parts.Length;

    public SourceSpan? SpanOf(Setting setting) => Stated.FirstOrDefault(stated => stated.Setting == setting)?.Span;

    /// <summary>Each part's plans that <c>plans</c>, <c>require</c> and <c>forbid</c> leave open. There may be none.</summary>
    public int[][] AllowedPlans()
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
