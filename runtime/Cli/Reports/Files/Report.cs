using CellFormation.Cli.Reports.Content;
using CellFormation.Studies;

namespace CellFormation.Cli.Reports.Files;

/// <summary>What every report file tells.</summary>
/// <param name="Source">The input's file name.</param>
/// <param name="Runs">At least one, in the order in which they were made.</param>
/// <param name="Lead">The run to show first.</param>
/// <param name="Warnings">What was odd about the input.</param>
internal sealed record Report(string Source, IReadOnlyList<ReportRun> Runs, ReportRun Lead, IReadOnlyList<Diagnostic> Warnings)
{
    /// <summary>The order in which runs get their details, where there is no room for all.</summary>
    public IEnumerable<ReportRun> LeadFirst => Runs.Where(run => run != Lead).Prepend(Lead);

    /// <summary>Sentences on how each sweep ended, and which of its runs is best.</summary>
    public IReadOnlyList<string> Conclusions { get; init; } = [];

    public List<Staircase> Staircases => field ??= Staircase.Among(Runs);

    public List<AlternativeSet> Alternatives => field ??= AlternativeSet.Among(Runs);

    public static Report Of(string path, IReadOnlyList<StudyResult> studies, IEnumerable<Diagnostic> diagnostics)
    {
        var runs = ReportRun.Numbered(studies.SelectMany(study => study.Runs));
        ReportRun? PickOf(StudyResult study) =>
            study.Pick is { } pick ? runs.Find(run => ReferenceEquals(run.Result, pick)) : null;

        // A staircase has a summary of its own, and its best run is only the one with the most to spend.
        var stairs = Staircase.Among(runs).SelectMany(staircase => staircase.Steps).Select(step => step.Run).ToHashSet();
        string? Best(StudyResult study) =>
            study is { Study.IsSweep: true, MetStop: false, Runs.Length: > 1 }
                && PickOf(study) is { } best && !stairs.Contains(best)
            ? $"Run {best.Number}, {best.Name}, is the best of its sweep: {RunStory.Headline(best)}."
            : null;

        var lead = studies.Select(PickOf).OfType<ReportRun>().FirstOrDefault() ?? runs.Find(run => run.Placed is not null);
        var warnings = diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Warning).ToList();
        return new(Path.GetFileName(path), runs, lead ?? runs[0], warnings)
        {
            Conclusions = [.. studies.SelectMany(study => new[] { StopPhrases.Ending(study), Best(study) }).OfType<string>()],
        };
    }
}
