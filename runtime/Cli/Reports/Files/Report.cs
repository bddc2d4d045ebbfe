using CellFormation.Diagnostics;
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

    public static Report Of(string path, IEnumerable<StudyResult> studies, IEnumerable<Diagnostic> diagnostics)
    {
        List<ReportRun> runs = [];
        foreach (var study in studies)
        {
            var pick = study.Runs.Length > 1 ? study.Pick : null;
            foreach (var run in study.Runs)
            {
                var rank = !ReferenceEquals(run, pick) ? Rank.None : study.MetStop ? Rank.MetStop : Rank.Best;
                runs.Add(new(runs.Count + 1, run, rank));
            }
        }

        var lead = runs.Find(run => run.Rank != Rank.None) ?? runs.Find(run => run.Placed is not null) ?? runs[0];
        return new(Path.GetFileName(path), runs, lead, [.. diagnostics.Where(each => each.Severity == Severity.Warning)]);
    }
}

/// <summary>Why a run answers its sweep, if it does.</summary>
internal enum Rank
{
    None,
    Best,
    MetStop,
}

/// <summary>A run with its number from 1.</summary>
internal sealed class ReportRun(int number, RunResult result, Rank rank)
{
    public int Number => number;

    public RunResult Result => result;

    public Rank Rank => rank;

    public string Name => Phrases.RunName(result.Problem);

    /// <summary>Null if the run has no layout.</summary>
    public PlacedShop? Placed { get; } =
        result is { Layout: { } layout, Measures: { } measures } ? new(result, layout, measures) : null;
}
