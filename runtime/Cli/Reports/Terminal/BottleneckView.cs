using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>The few machines and parts behind most of the exceptions, and with work centres, their causes.</summary>
internal static class BottleneckView
{
    private const int MostShown = 3;
    private const int MostCauses = 10;

    public static void Write(Screen screen, PlacedShop placed)
    {
        if (placed.Measures.Exceptions == 0)
        {
            return;
        }

        if (placed.HasWorkCenters)
        {
            WriteCauses(screen, placed);
        }

        var (machines, parts, rankedBy) = placed.Bottlenecks;
        screen.Line("Bottlenecks", Tone.Strong);
        foreach (var copy in machines.Take(MostShown))
        {
            screen.Line($"  {LoadPhrases.OneMore(placed, copy)}");
        }

        string Amount(LeavingPart part) => Count(part.Exceptions, "exception")
            + (rankedBy == Measure.ExceptionsByDemand ? $", {Number(part.Demand)} by demand" : "")
            + (placed.Loads is null ? "" : $", {LoadPhrases.Hours(part.Seconds)}");
        var leaving = parts.Take(MostShown).Select(part => $"{placed.Parts[part.Part].Name} ({Amount(part)})");
        screen.List("  parts that leave their cell most: ", [.. leaving]);
        screen.Line();
    }

    private static void WriteCauses(Screen screen, PlacedShop placed)
    {
        var elements = placed.Bottlenecks.Elements;
        screen.Line(LoadPhrases.Causes(elements), Tone.Strong);
        string[] Row(ExceptionalElement element) =>
        [
            element.Part.Part.Name, placed.CellName(element.Part.Cell), placed.Machines[element.Machine], element.Cause.Name(),
            LoadPhrases.PlacesOf(placed, element), LoadPhrases.Hours(element.Load),
        ];

        string[] headers = ["part", "cell", "machine", "cause", "done in", "load"];
        int columns = placed.Loads is null ? headers.Length - 1 : headers.Length;
        TextTable.Write(
            screen,
            headers[..columns],
            elements.Take(MostCauses).Select(each => Row(each)[..columns]),
            column => headers[column] == "load");
        if (elements.Count > MostCauses)
        {
            screen.Line($"and {Number(elements.Count - MostCauses)} more; --json and a workbook list them all", Tone.Faint);
        }

        screen.Line();
    }
}
