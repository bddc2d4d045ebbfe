using System.Diagnostics;
using CellFormation.Binding;
using CellFormation.Diagnostics;
using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>Scores a <c>layout</c> block under a file's models.</summary>
internal static class LayoutScoring
{
    /// <summary>Stands in <see cref="RunResult.Solver"/>, since no solver ran.</summary>
    public const string Name = "layout";

    /// <summary>The diagnostics include those of the compilation. If they hold an error, there are no results.</summary>
    public static (IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<StudyResult> Results) Run(
        Compilation compilation, string layoutName)
    {
        if (compilation.HasErrors)
        {
            return (compilation.Diagnostics, []);
        }

        var diagnostics = new DiagnosticBag();
        var studies = LayoutChoice.Bind(compilation, layoutName, diagnostics);
        return ([.. compilation.Diagnostics, .. diagnostics.ToSorted()], studies.ConvertAll(Score));
    }

    /// <summary>Nothing is searched, so the status is never optimal: the block either meets the model or does not.</summary>
    public static RunResult Score(Problem problem, NamedLayout block)
    {
        var clock = Stopwatch.StartNew();
        return Judge(problem, block, LayoutCompletion.Complete(problem, block)) with { Elapsed = clock.Elapsed };
    }

    /// <summary>For a block whose parts have been placed.</summary>
    public static RunResult Judge(Problem problem, NamedLayout block, Layout layout)
    {
        var measures = Evaluator.Measure(problem, layout);
        var run = new RunResult(problem, Name, Status.Feasible) { Layout = layout, Measures = measures, Scored = block };
        var violations = Compliance.Check(problem, layout, run.CellName);
        return run with
        {
            Status = violations.Count == 0 ? Status.Feasible : Status.Infeasible,
            Value = measures.ValueOrNull(problem.Objective),
            Violations = [.. violations],
            Diagnostics = [.. violations.Select(v => Catalog.LayoutBreaksRule(v.Span, block.Name, v.Message))],
            StopReason = StopReason.Given,
        };
    }

    // 'stop when' ends a search. With nothing to search for, every run of a sweep is scored.
    private static StudyResult Score(StudyWithLayout bound) =>
        new(bound.Study with { Stop = null }, [.. bound.Study.Runs.Zip(bound.Layouts, ScoreAgainstBaseline)]);

    private static RunResult ScoreAgainstBaseline(Problem problem, NamedLayout block) =>
        problem.Baseline?.Name == block.Name ? Score(problem, block) : Baselines.Attach(Score(problem, block));
}
