using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>A row per run. Width is scarce, so a column that would tell nothing is left out.</summary>
internal static class RunTable
{
    public static void Write(Screen screen, IReadOnlyList<RunResult> runs)
    {
        List<Column> labels = [.. Question(runs)], columns = [.. labels, .. Answer(runs)];
        var rows = runs.Select(run => columns.Select(column => column.Text(run)));
        TextTable.Write(screen, columns.ConvertAll(column => column.Header), rows, i => columns[i].IsNumeric, labels.Count);
        if (runs.Any(run => run.Size is not null))
        {
            screen.Line("size: binary columns / other columns / rows", Tone.Faint);
        }

        if (runs.Any(IsOptimalInSimilarityOnly))
        {
            screen.Line("* the similarity is proven highest; another layout may have fewer exceptions", Tone.Faint);
        }
    }

    private static IEnumerable<Column> Question(IReadOnlyList<RunResult> runs)
    {
        Column[] names = [new("model", run => run.Problem.ModelName), new("instance", run => run.Problem.Instance.Name)];
        var swept = runs.SelectMany(run => run.Problem.Stated).Where(stated => stated.IsSwept).Select(stated => stated.Setting)
            .Except([Setting.Instance, Setting.Formulation]).Order();
        return names.Where(column => runs.DistinctBy(column.Text).Count() > 1)
            .Concat(swept.Select(setting => new Column(setting.Spelling(), run => ValueOf(run.Problem, setting))))
            .Concat(runs.Any(run => run.Alternative > 1) ? [new("alternative", run => $"{run.Alternative}")] : [])
            .Concat(runs[0].Scored is null ? [new("formulation", run => run.Problem.Formulation)] : []);
    }

    private static IEnumerable<Column> Answer(IReadOnlyList<RunResult> runs)
    {
        if (runs.Any(run => run.Size is not null))
        {
            yield return new("size", Size, IsNumeric: true);
        }

        yield return new("status", run => run.Status.Name() + (IsOptimalInSimilarityOnly(run) ? "*" : ""));
        if (runs.DistinctBy(run => run.Problem.Objective).Count() > 1 || runs[0].Problem.Objective.Only is null)
        {
            yield return new("objective", Aim);
        }

        bool sweepsCells = runs.Any(run => run.Problem.Stated.Any(stated => stated is { Setting: Setting.Cells, IsSwept: true }));
        if (!sweepsCells || runs.Any(run => run.Layout?.CellCount is { } used && run.Problem.Cells != new CountRange(used, used)))
        {
            yield return new(sweepsCells ? "used" : "cells", run => $"{run.Layout?.CellCount}", IsNumeric: true);
        }

        bool countsMoves = runs.Any(run => run.Problem.Objective.Names(Measure.Moves));
        bool IsWorthAColumn(ShownMeasure each) => each.Kind is { } kind && (kind != Measure.Moves || countsMoves);
        foreach (var measure in ShownMeasure.For(runs).Where(IsWorthAColumn))
        {
            yield return new(Shortened(measure.Spelling), run => measure.Format(measure.In(run)), IsNumeric: true);
        }

        yield return new("time", run => Phrases.Seconds(run.Elapsed), IsNumeric: true);
    }

    private static bool IsOptimalInSimilarityOnly(RunResult run) => run is { Status: Status.Optimal, IsAboutSimilarity: true };

    private static string ValueOf(Problem problem, Setting setting) =>
        problem.Stated.FirstOrDefault(stated => stated.Setting == setting)?.Value ?? "";

    private static string Size(RunResult run) => run.Size is { } size
        ? $"{Number(size.Binaries)}/{Number(size.Integers + size.Continuous)}/{Number(size.Constraints)}"
        : "";

    // A weighted cost has no column of its own.
    private static string Aim(RunResult run) => run.Problem.Objective switch
    {
        { Only: null } when run.Value is { } cost => $"cost {Phrases.Value(run, cost)}",
        { Only: { } only } when !run.IsAboutSimilarity => Shortened(MeasureName.Of(only).Spelling),
        _ => run.ObjectiveName,
    };

    private static string Shortened(string spelling) => spelling.Replace("exceptions by", "by", StringComparison.Ordinal);

    private sealed record Column(string Header, Func<RunResult, string> Text, bool IsNumeric = false);
}
