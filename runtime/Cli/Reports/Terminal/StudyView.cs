using CellFormation.Cli.Output;
using CellFormation.Export;
using CellFormation.Studies;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Shows one model as soon as it is done. Of a sweep it shows one run; the comparison table has the rest.</summary>
internal static class StudyView
{
    public static void Write(Screen screen, StudyResult study, bool isFirst)
    {
        if (!isFirst)
        {
            screen.Line();
        }

        var shown = study.Runs is [var only] ? only : study.Pick;
        if (study.Runs.Length > 1)
        {
            WriteHeading(screen, study, shown);
            if (shown is not null)
            {
                screen.Line();
            }
        }

        if (shown is not null)
        {
            RunView.Write(screen, shown);
        }

        screen.Writer.Flush();
    }

    private static void WriteHeading(Screen screen, StudyResult study, RunResult? shown)
    {
        if (!study.Study.IsSweep)
        {
            screen.Write($"Model {study.Study.Name}", Tone.Strong)
                .Line($": {Count(study.Runs.Length, "alternative")}. {Introduce(study)}")
                .Line("The others are compared with it below; --json and --report give each in full.", Tone.Faint);
            return;
        }

        screen.Write($"Sweep {study.Study.Name}", Tone.Strong).Line($": {Count(study.Runs.Length, "run")}. {Introduce(study)}");
        if (study.Runs.FirstOrDefault(run => run != shown && run is { Layout: not null, Alternative: null or 1 }) is { } other)
        {
            string values = string.Join("; ", RunLabel.SweptStatements(other.Problem));
            screen.Line(
                $"To see a run in full, add for example: --model {ForShell(study.Study.Name)} --set {ForShell(values)}",
                Tone.Faint);
        }
    }

    private static string Introduce(StudyResult study) =>
        study.MetStop ? "This is the one that ended it."
        : study.Pick is not null ? "This is the best of them."
        : study.HasLayout ? "They differ in instance or objective, so none is best."
        : "None has a layout.";
}
