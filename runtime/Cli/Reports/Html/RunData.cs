using System.Text.Json;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Files;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Html;

/// <summary>One run's layouts and flows, for the page's scripts.</summary>
internal static class RunData
{
    public static void Write(Utf8JsonWriter json, PlacedShop placed, string shopId)
    {
        var cellNames = Enumerable.Range(0, placed.Layout.CellCount).Select(placed.Run.CellName);
        json.WriteString("shop", shopId);
        json.WriteObject("layout", placed.Layout, layout => WriteLayout(json, layout, cellNames));
        json.WriteObject("baseline", placed.Run.Baseline, baseline => WriteLayout(json, baseline.Layout, baseline.CellNames));
        json.WriteObjects("flows", placed.Flows.Take(FlowSection.MostArrows), flow =>
        {
            json.WriteNumber("from", flow.From);
            json.WriteNumber("to", flow.To);
            json.WriteNumber("amount", flow.Amount);
            json.WriteString("text", FlowSection.Describe(placed, flow));
        });
    }

    public static void WriteIndices(Utf8JsonWriter json, string name, ImmutableArray<int> indices)
    {
        json.WriteStartArray(name);
        foreach (int index in indices)
        {
            json.WriteNumberValue(index);
        }

        json.WriteEndArray();
    }

    private static void WriteLayout(Utf8JsonWriter json, Layout layout, IEnumerable<string> cellNames)
    {
        json.WriteStrings("cellNames", cellNames.Select(TerminalText.Safe));
        WriteIndices(json, "machineCells", layout.MachineCells);
        WriteIndices(json, "partCells", layout.PartCells);
        WriteIndices(json, "partPlans", layout.PartPlans);
    }
}
