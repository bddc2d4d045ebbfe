using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Data;
using CellFormation.Export;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Shows one run: what was asked, the cells, the matrix, and last, where the eye rests, the verdict.</summary>
internal static class RunView
{
    public static void Write(Screen screen, RunResult run)
    {
        var problem = run.Problem;
        string subject = run.Scored is { } block ? $"Layout {block.Name} under model" : "Model";
        screen.Write($"{subject} {Phrases.RunName(run)}", Tone.Strong)
            .Line($" on {problem.Instance.Name}: {ShopSummary.Of(problem.Instance)}");
        screen.Line(string.Join("; ", Settings(problem)), Tone.Faint).Line();
        if (PlacedShop.Of(run) is { } placed)
        {
            CellListView.Write(screen, placed);
            MatrixView.Write(screen, placed);
            LoadView.Write(screen, placed);
            BottleneckView.Write(screen, placed);
            BaselineView.Write(screen, placed);
            screen.List("", Figures(run));
        }

        var (headline, detail) = Verdict.Of(run);
        var tone = run.Status switch { Status.Optimal => Tone.Good, Status.Feasible => Tone.Caution, _ => Tone.Bad };
        screen.Write($"{headline}. ", tone).Line(detail);
        ViolationView.Write(screen, run.Violations);
        if (run.Scored is null)
        {
            string model = run.Size is { } size ? $"; formulation {problem.Formulation}: {Phrases.Size(size)}" : "";
            screen.Line($"{run.Solver}, {Phrases.Seconds(run.Elapsed)}{model}", Tone.Faint);
        }
    }

    private static IEnumerable<string> Settings(Problem problem) => problem.Stated
        .Where(stated => stated.Setting is not (Setting.Instance or Setting.Objective or Setting.Stop)).Select(RunLabel.Statement)
        .Concat(RunStory.StatedRules(problem) is [_, ..] rules ? [Count(rules.Count, "rule")] : [])
        .Concat(problem.IgnoredMachines.IsEmpty ? [] : [$"ignoring {List(problem.IgnoredMachines)}"])
        .Prepend(problem.Objective.ToString());

    private static List<string> Figures(RunResult run) =>
    [
        Phrases.Named(Measure.Ones, run.Measures!.Ones),
        .. ShownMeasure.For(run).Where(measure => measure.Kind is not null && measure.In(run) is not null)
            .Select(measure => Phrases.Named(measure.Kind!.Value, measure.In(run)!.Value)),
    ];
}
