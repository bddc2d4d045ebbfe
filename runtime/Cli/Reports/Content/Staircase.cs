using CellFormation.Evaluation;
using CellFormation.Export;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Content;

/// <summary>A sweep over <c>relocation limit</c> or <c>budget</c>, as what each further move or purchase brings.</summary>
/// <param name="Name">The model's name, with the values of any other swept settings.</param>
/// <param name="Setting">The setting that grows.</param>
/// <param name="Steps">At least two, from the lowest limit up.</param>
internal sealed record Staircase(string Name, Setting Setting, List<Stair> Steps)
{
    public string Title =>
        Setting == Setting.Budget ? "What each further purchase brings" : "What each further machine move brings";

    public ShownMeasure Measure => ShownMeasure.SoughtBy(Steps[0].Run.Result.Problem.Objective);

    /// <summary>The first step that has a layout.</summary>
    public Stair First => Steps.First(step => step.Run.Placed is not null);

    public static List<Staircase> Among(IEnumerable<ReportRun> runs) =>
    [
        .. runs.Where(run => run.Result is { Scored: null, Alternative: null or 1 } && Grown(run.Result.Problem) is not null)
            .GroupBy(run => NameOf(run.Result.Problem))
            .Where(steps => steps.Count() > 1 && steps.Any(run => run.Placed is not null))
            .Select(steps => Of(steps.Key, Grown(steps.First().Result.Problem)!.Value, steps)),
    ];

    /// <summary>The whole gain, and the first step that brings at least half of it. Null if nothing is gained.</summary>
    public string? Summary()
    {
        var best = Steps.Where(step => step.Run.Placed is not null).MinBy(step => step.Run.Result.Cost)!;
        if (best.Run.GainOver(First.Run.Value) is not (> 0 and var whole))
        {
            return null;
        }

        string Limit(Stair step) =>
            Setting == Setting.Budget ? $"a budget of {Number(step.Limit)}" : Count(step.Limit, "relocation");
        var half = Steps.First(step => 2 * step.Run.GainOver(First.Run.Value) >= whole);
        decimal share = Math.Floor((decimal)(100 * half.Run.GainOver(First.Run.Value)!.Value / whole));
        return $"With {Limit(best)}, the {Measure.Spelling} can go "
            + $"from {Measure.Format(First.Run.Value)} to {Measure.Format(best.Run.Value)}."
            + (half == best ? "" : $" Of that gain, {Number(share)}% takes only {Limit(half)}.");
    }

    /// <summary>If both are swept, each budget has a staircase of relocations.</summary>
    private static Setting? Grown(Problem problem)
    {
        bool IsSwept(Setting setting) => problem.Stated.Any(stated => stated.Setting == setting && stated.IsSwept);
        return IsSwept(Setting.RelocationLimit) ? Setting.RelocationLimit : IsSwept(Setting.Budget) ? Setting.Budget : null;
    }

    private static string NameOf(Problem problem) =>
        problem.Stated.Where(stated => stated.IsSwept && stated.Setting != Grown(problem)).Select(RunLabel.Statement).ToList()
            is [_, ..] others ? $"{problem.ModelName} ({string.Join("; ", others)})" : problem.ModelName;

    private static Staircase Of(string name, Setting setting, IEnumerable<ReportRun> runs)
    {
        decimal LimitOf(ReportRun run) =>
            (setting == Setting.Budget ? run.Result.Problem.Budget : run.Result.Problem.RelocationLimit) ?? 0;

        // Each budget may arrange the floor anew, and a list of all those moves would bury the purchases.
        List<Change> ChangesOf(PlacedShop placed) =>
            setting == Setting.Budget ? Change.PurchasesOf(placed) : Change.AllOf(placed);

        List<Stair> steps = [];
        ReportRun? last = null;
        foreach (var run in runs.OrderBy(LimitOf))
        {
            var step = new Stair(run, setting, LimitOf(run), run.GainOver(last?.Value));
            if (run.Placed is { } placed && step.Gain != 0)
            {
                var (before, now) = (last is null ? [] : ChangesOf(last.Placed!), ChangesOf(placed));
                int regrouped = last is null || setting != Setting.Budget ? 0
                    : CellMatching.Between(last.Placed!.Layout.Floor, placed.Layout.Floor).Relocations;
                var (added, dropped) = (Change.Without(now, before), Change.Without(before, now));
                step = step with { Added = added, Dropped = dropped, Regrouped = regrouped };
                last = run;
            }

            steps.Add(step);
        }

        return new(name, setting, steps);
    }
}
