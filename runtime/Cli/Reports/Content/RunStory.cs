using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Export;
using CellFormation.Problems;
using CellFormation.Syntax;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Content;

/// <summary>A run in sentences, for readers who have not seen the scenario. The page and the workbook share them.</summary>
internal static class RunStory
{
    public static string Headline(ReportRun run) => run.Placed is { } placed
        ? $"{Count(placed.Layout.Floor.MachineCount, "machine")} in {Count(placed.CellCount, "cell")}, "
            + $"with {(placed.Measures.Exceptions == 0 ? "no exception" : Count(placed.Measures.Exceptions, "exception"))}"
        : run.Result.Status == Status.Infeasible ? "No layout meets the limits and rules" : "No layout was found";

    public static string PartsAtHome(PlacedShop placed) => placed.Breakdown.PartsAtHome switch
    {
        var all when all == placed.Parts.Length => "Every part is made entirely inside its own cell.",
        0 => "Every part has to leave its cell.",
        var some => $"{Number(some)} of the {Count(placed.Parts.Length, "part")} "
            + (some == 1 ? "is made entirely inside its own cell." : "are made entirely inside their own cell."),
    };

    /// <summary>The action list in one sentence.</summary>
    public static string Actions(PlacedShop placed)
    {
        var (relocations, purchases, reroutes) = placed.Actions;
        string?[] steps =
        [
            relocations.Count > 0 ? $"move {Count(relocations.Sum(move => move.Count), "machine")}" : null,
            purchases.Count > 0
                ? $"buy {Count(purchases.Sum(bought => bought.Count), "machine")} for {Number(placed.Measures.Purchases)}"
                : null,
            reroutes.Count > 0 ? $"reroute {Count(reroutes.Count, "part")}" : null,
        ];
        return Sentence(List(steps.OfType<string>()));
    }

    public static string Goal(RunResult run) => run.IsAboutSimilarity ? "maximize similarity" : run.Problem.Objective.ToString();

    /// <summary>What was asked, and how it was solved.</summary>
    public static IEnumerable<(string Label, string Text)> Question(RunResult run)
    {
        var problem = run.Problem;
        var settings = problem.Stated.Where(stated => stated.Setting is not (Setting.Instance or Setting.Objective));
        string model = run.Size is { } size ? $"; formulation {problem.Formulation}: {Phrases.Size(size)}" : "";
        (string Label, string Text)[] lines =
        [
            ("Model", Phrases.RunName(run)),
            ("Shop", $"{problem.Instance.Name}: {ShopSummary.Of(problem.Instance)}"),
            ("Goal", Goal(run)),
            ("Settings", string.Join("; ", settings.Select(RunLabel.Statement))),
            ("Rules", Shortened([.. StatedRules(problem).Select(rule => Statement(rule, problem.Instance))])),
            ("Ignored machines", List(problem.IgnoredMachines, most: 50)),
            run.Scored is { } scored
                ? ("Scored layout", scored.Name)
                : ("Solved by", $"{run.Solver} in {Phrases.Seconds(run.Elapsed)}{model}"),
        ];
        return lines.Where(line => line.Text.Length > 0);
    }

    /// <summary>A place without its folder, which means nothing to whoever is sent the report.</summary>
    public static string Place(SourceSpan span) =>
        Path.GetFileName(span.Source.Path) + (span.Length > 0 && span.Source.Path is not ['-', ..] ? $", line {span.Line}" : "");

    public static string Capital(string text) =>
        text is [var first, .. var rest] ? $"{char.ToUpperInvariant(first)}{rest}" : text;

    public static string Sentence(string message) =>
        message is [] or [.., '.' or '?'] ? Capital(message) : $"{Capital(message)}.";

    /// <summary>Without those that keep an alternative away from the earlier ones.</summary>
    public static List<Rule> StatedRules(Problem problem) => [.. problem.Rules.Where(rule => rule is not DistanceRule)];

    private static string Shortened(List<string> statements, int most = 50) =>
        string.Join("; ", statements.Take(most))
            + (statements.Count > most ? $"; and {Number(statements.Count - most)} more" : "");

    private static string Statement(Rule rule, Instance instance)
    {
        string Machines(ImmutableArray<int> machines) =>
            string.Join(", ", machines.Select(i => Names.AsWritten(instance.Machines[i])));
        return rule switch
        {
            TogetherRule together => $"together {Machines(together.Machines)}",
            ApartRule apart => $"apart {Machines(apart.Machines)}",
            PlanRule plan when instance.Parts[plan.Part] is var part =>
                $"{(plan.Required ? "require" : "forbid")} plan {part.Plans[plan.Plan].Name} for {part.Name}",
            PinRule pin => $"pin {Machines(pin.Machines)}",
            _ => throw rule.Unknown(),
        };
    }
}
