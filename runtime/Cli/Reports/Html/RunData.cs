using System.Text.Json;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Html;

/// <summary>One run's layouts, lines and flows, for the page's scripts.</summary>
internal static class RunData
{
    public static void Write(Utf8JsonWriter json, PlacedShop placed, string shopId)
    {
        var cellNames = Enumerable.Range(0, placed.Layout.CellCount).Select(placed.CellName);
        json.WriteString("shop", shopId);
        json.WriteObject("layout", placed.Layout, layout => WriteLayout(json, placed, layout, cellNames));
        json.WriteObject(
            "baseline", placed.Run.Baseline, baseline => WriteLayout(json, placed, baseline.Layout, baseline.CellNames));
        LineSection.WriteData(json, placed);
        json.WriteObjects("flows", placed.Flows.Take(FlowSection.MostArrows), flow =>
        {
            json.WriteNumber("from", flow.From);
            json.WriteNumber("to", flow.To);
            json.WriteNumber("amount", flow.Amount);
            json.WriteString("text", FlowSection.Describe(placed, flow));
        });
    }

    public static void WriteIndices(Utf8JsonWriter json, string name, IEnumerable<int> indices)
    {
        json.WritePropertyName(name);
        WriteIndices(json, indices);
    }

    private static void WriteLayout(Utf8JsonWriter json, PlacedShop placed, Layout layout, IEnumerable<string> cellNames)
    {
        var stations = new Stations(layout);
        json.WriteStrings("cellNames", cellNames.Select(TerminalText.Safe));
        json.WriteObjects("stations", stations.All, station =>
        {
            json.WriteNumber("machine", station.Machine);
            json.WriteNumber("cell", station.Cell);
            json.WriteNumber("count", station.Count);
        });
        WriteIndices(json, "partCells", layout.PartCells);
        WriteIndices(json, "partPlans", layout.PartPlans);
        if (placed.HasWorkCenters)
        {
            WriteExceptions(json, placed.Run.Problem, layout, stations);
        }
    }

    /// <summary>A plant has tens of thousands, so each is a bare list: part, work centre, row, cause, and the places.</summary>
    private static void WriteExceptions(Utf8JsonWriter json, Problem problem, Layout layout, Stations stations)
    {
        json.WriteStrings("causes", Enum.GetValues<Cause>().Select(cause => cause.Name()));
        json.WriteStartArray("exceptions");
        foreach (var each in ExceptionalElement.AllOf(problem, layout, stations, Loads.Of(problem, layout, stations)))
        {
            int row = stations.RowOf(each.Part, each.Machine).Row;
            WriteIndices(json, [each.Part.Index, each.Machine, row, (int)each.Cause, .. each.Places]);
        }

        json.WriteEndArray();
    }

    private static void WriteIndices(Utf8JsonWriter json, IEnumerable<int> indices)
    {
        json.WriteStartArray();
        foreach (int index in indices)
        {
            json.WriteNumberValue(index);
        }

        json.WriteEndArray();
    }
}
