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
        json.WriteObject("baseline", placed.Run.Baseline, baseline => WriteLayout(json, placed, baseline.Layout, baseline.CellNames));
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
        json.WriteStartArray(name);
        foreach (int index in indices)
        {
            json.WriteNumberValue(index);
        }

        json.WriteEndArray();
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

    /// <summary>Most exceptions go to the first station of a work centre that their cell lacks, and the page can tell those itself.</summary>
    private static void WriteExceptions(Utf8JsonWriter json, Problem problem, Layout layout, Stations stations)
    {
        var elements = ExceptionalElement.AllOf(problem, layout, stations, Loads.Of(problem, layout, stations))
            .Where(each => each.Cause != Cause.NoMachine || !each.Places.SequenceEqual([stations.Of(each.Machine)[0].Cell]));
        json.WriteObjects("exceptions", elements, element =>
        {
            json.WriteNumber("part", element.Part.Index);
            json.WriteNumber("machine", element.Machine);
            json.WriteNumber("station", stations.RowOf(element.Part, element.Machine).Row);
            json.WriteString("cause", element.Cause.Name());
            WriteIndices(json, "places", element.Places);
        });
    }
}
