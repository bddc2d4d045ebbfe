using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>
/// A sweep over the relocation limit or the budget. A layout of one step is allowed on every higher one, so each run starts
/// from the best of the others that it allows, and the value never gets worse as the limit grows.
/// </summary>
internal static class SweepSteps
{
    /// <summary>The problem, with the best earlier layout that it allows as its start, or else the last.</summary>
    public static Problem StartingFrom(IReadOnlyList<RunResult> earlier, Problem problem)
    {
        var steps = StepsBeside(earlier, problem);
        var start = steps.OrderBy(run => run.Cost).FirstOrDefault(run => KnownLayout.Meets(problem, run.Layout!))
            ?? steps.LastOrDefault();
        return start is null ? problem : problem with { Start = start.Layout };
    }

    /// <summary>Gives each unproven run the layout of a later one, if that is allowed and better.</summary>
    public static IEnumerable<RunResult> Levelled(IReadOnlyList<RunResult> runs) => runs.Select(run => run.Alternative is not null
        ? run
        : Baselines.Attach(StepsBeside(runs, run.Problem).Where(other => MayBeat(other, run))
            .Select(other => other.Layout!).Aggregate(run, KnownLayout.AtLeast)));

    /// <summary>Under one objective the values are known, which spares scoring each layout for every run.</summary>
    private static bool MayBeat(RunResult other, RunResult run) =>
        other.Problem.Objective != run.Problem.Objective || other.Cost < run.Cost;

    private static List<RunResult> StepsBeside(IReadOnlyList<RunResult> runs, Problem problem) =>
        !problem.Stated.Any(stated => stated is { IsSwept: true, Setting: Setting.RelocationLimit or Setting.Budget }) ? []
        : [.. runs.Where(run => run.Layout is not null && ReferenceEquals(run.Problem.Instance, problem.Instance)
            && run.Problem.Formulation == problem.Formulation)];
}
