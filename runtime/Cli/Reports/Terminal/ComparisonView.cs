using CellFormation.Cli.Output;
using CellFormation.Studies;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>One table over all runs, when there are several.</summary>
internal static class ComparisonView
{
    public static void Write(Screen screen, IReadOnlyList<StudyResult> studies)
    {
        var runs = studies.SelectMany(study => study.Runs).ToList();
        if (runs.Count > 1)
        {
            screen.Line();
            TextTable.Write(screen, ["model", "formulation", "status", "cells", "exceptions", "voids", "efficacy", "time"], runs.Select(Row), column => column > 2);
        }
    }

    private static string[] Row(RunResult run) =>
    [
        Phrases.RunName(run.Problem),
        run.Problem.Formulation,
        run.Status.Name(),
        .. run is { Layout: { } layout, Measures: { } measures }
            ? new[] { Number(layout.CellCount), Number(measures.Exceptions), Number(measures.Voids), Phrases.Efficacy(measures.Efficacy) }
            : ["", "", "", ""],
        Phrases.Seconds(run.Elapsed),
    ];
}
