using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>The runs of one model that were made, in order.</summary>
internal sealed record StudyResult(Study Study, ImmutableArray<RunResult> Runs)
{
    /// <summary>Whether the last run met <c>stop when</c>.</summary>
    public bool MetStop { get; init; }

    public bool HasLayout => Runs.Any(run => run.Layout is not null);

    /// <summary>The run that answers the study: the one that met <c>stop when</c>, or else the best, if they compare.</summary>
    public RunResult? Pick => MetStop ? Runs.Last(run => run.Alternative is null or 1)
        : Runs.DistinctBy(run => (run.Problem.Instance.Name, run.Problem.Objective)).Count() > 1 ? null
        : Runs.Where(run => run.Layout is not null)
            .MinBy(run => (run.Violations.Length, run.Cost, run.Status != Status.Optimal || run.IsAboutSimilarity));
}

/// <summary>Runs a model's problems in turn, so that runs whose times are compared never compete for a core.</summary>
internal static class StudyRunner
{
    public static StudyResult Run(Study study, Func<Problem, RunResult> solve, CancellationToken cancellation)
    {
        List<RunResult> runs = [];
        bool metStop = false;
        foreach (var problem in study.Runs)
        {
            var found = AlternativeRuns.Solve(SweepSteps.StartingFrom(runs, problem), solve, cancellation);
            runs.AddRange(found.Select(run => run with
            {
                Problem = problem,
                Diagnostics = [.. run.Diagnostics.Select(diagnostic => Soften(diagnostic, study))],
            }));
            metStop = study.Stop is { } stop && found[0].Measures is { } measures && Meets(measures, stop);
            if (metStop || cancellation.IsCancellationRequested)
            {
                break;
            }
        }

        return new(study, [.. SweepSteps.Levelled(runs)]) { MetStop = metStop };
    }

    /// <summary>A sweep is meant to try settings that may not work, so one run without a layout is only a warning.</summary>
    public static Diagnostic Soften(Diagnostic diagnostic, Study study) =>
        study.IsSweep && diagnostic.Severity == Severity.Error ? diagnostic with { Severity = Severity.Warning } : diagnostic;

    private static bool Meets(Measures measures, StopCondition stop)
    {
        // Efficacy is compared as a fraction, so that 7/10 meets 0.7 from either side.
        decimal? excess = stop.Measure == Measure.Efficacy
            ? measures.Ones - measures.Exceptions - (stop.Threshold * Math.Max(1, measures.Ones + measures.Voids))
            : measures.Of(stop.Measure) - stop.Threshold;
        return stop.AtMost ? excess <= 0 : excess >= 0;
    }
}
