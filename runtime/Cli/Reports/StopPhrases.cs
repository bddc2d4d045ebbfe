using CellFormation.Export;
using CellFormation.Problems;
using CellFormation.Studies;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports;

/// <summary>Says in words how a sweep ended.</summary>
internal static class StopPhrases
{
    /// <summary>Null for a model that is no sweep, or that made all its runs with no <c>stop when</c>.</summary>
    public static string? Ending(StudyResult result)
    {
        var (study, made) = (result.Study, result.Runs.Count(run => run.Alternative is null or 1));
        int skipped = study.Runs.Length - made;
        if (study is { IsSweep: true, Stop: { } met } && result.MetStop)
        {
            string values = string.Join("; ", RunLabel.SweptStatements(result.Runs[^1].Problem));
            return $"Sweep {study.Name} stopped at {values}, the first run with {Goal(met)}"
                + (skipped > 0 ? $", and skipped {Count(skipped, "more run")}." : ".");
        }

        return skipped > 0 ? $"Sweep {study.Name} was interrupted after {Number(made)} of {Count(study.Runs.Length, "run")}."
            : study is { IsSweep: true, Stop: { } missed } ? $"Sweep {study.Name} ran to its end: no run had {Goal(missed)}."
            : null;
    }

    private static string Goal(StopCondition stop)
    {
        string bound = $"{(stop.AtMost ? "at most" : "at least")} {Number(stop.Threshold)}";
        var name = MeasureName.Of(stop.Measure);
        return stop.Measure == Measure.Efficacy
            ? $"an efficacy of {bound}"
            : $"{bound} {(stop.Threshold == 1 ? name.Singular : name.Spelling)}";
    }
}
