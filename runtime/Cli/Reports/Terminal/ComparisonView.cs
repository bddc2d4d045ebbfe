using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Studies;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Closes the output of several runs: a table over all, how each sweep ended, and what the runs tell together.</summary>
internal static class ComparisonView
{
    public static void Write(Screen screen, IReadOnlyList<StudyResult> studies)
    {
        var runs = studies.SelectMany(study => study.Runs).ToList();
        if (runs.Count > 1)
        {
            RunTable.Write(screen.Line(), runs);
        }

        foreach (string ending in studies.Select(StopPhrases.Ending).OfType<string>())
        {
            screen.Line(ending);
        }

        if (runs.Count > 1)
        {
            var numbered = ReportRun.Numbered(runs);
            Staircase.Among(numbered).ForEach(staircase => StaircaseView.Write(screen.Line(), staircase));
            AlternativeSet.Among(numbered).ForEach(set => AlternativesView.Write(screen.Line(), set));
        }

        foreach (var duel in FormulationDuel.Among(runs))
        {
            WriteDuel(screen.Line(), duel);
        }
    }

    private static void WriteDuel(Screen screen, FormulationDuel duel)
    {
        static string[] Row(string label, int asGood, int worse) => [label, $"{asGood}", $"{worse}", $"{asGood + worse}"];

        var (fastGood, fastWorse) = (duel.Count(isAsFast: true, isAsGood: true), duel.Count(isAsFast: true, isAsGood: false));
        var (slowGood, slowWorse) = (duel.Count(isAsFast: false, isAsGood: true), duel.Count(isAsFast: false, isAsGood: false));
        screen.Write($"{duel.First} against {duel.Second}", Tone.Strong)
            .Line($" on {Diagnostics.Wording.Count(duel.Outcomes.Length, "case")} that both ran");
        TextTable.Write(
            screen,
            ["", $"{duel.First} at least as good", $"{duel.First} worse", "sum"],
            [
                Row($"{duel.First} at least as fast", fastGood, fastWorse),
                Row($"{duel.First} slower", slowGood, slowWorse),
                Row("sum", fastGood + slowGood, fastWorse + slowWorse),
            ],
            isNumeric: column => column > 0);
    }
}
