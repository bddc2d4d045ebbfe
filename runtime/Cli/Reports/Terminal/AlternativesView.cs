using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>What each alternative gives up, how it differs from the first, and the machines that stay together in all.</summary>
internal static class AlternativesView
{
    private const int MostCells = 10;
    private const int MostGroups = 25;

    public static void Write(Screen screen, AlternativeSet set)
    {
        screen.Write(set.Title, Tone.Strong).Line($" in {set.Name}");
        foreach (var alternative in set.All)
        {
            var run = alternative.Run.Result;
            string distance = alternative.Rank == 1 ? ""
                : $"; {Count(alternative.Difference.Relocations, "relocation")} from the first";
            screen.Line($"  {alternative.Rank}. {Phrases.Objective(run, run.Value ?? 0)}, {alternative.Price()}{distance}");
            var cells = alternative.Difference.Cells.FindAll(cell => !cell.IsSame);
            foreach (var cell in cells.Take(MostCells))
            {
                screen.List($"     {alternative.NameOf(cell)}: ", alternative.Describe(cell), mostLines: 2);
            }

            WriteRest(screen, "     ", cells.Count - MostCells, "more cell");
        }

        screen.Line(
            set.Together.Count > 0 ? "Together in all of them" : "No two machines stand together in all of them.", Tone.Strong);
        foreach (var group in set.Together.Take(MostGroups))
        {
            screen.List("  - ", set.Labels(group), mostLines: 3);
        }

        WriteRest(screen, "  ", set.Together.Count - MostGroups, "more group");
    }

    private static void WriteRest(Screen screen, string indent, int count, string noun)
    {
        if (count > 0)
        {
            screen.Line($"{indent}and {Count(count, noun)}", Tone.Faint);
        }
    }
}
