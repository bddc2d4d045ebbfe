using System.Text.Json;
using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using CellFormation.Problems;
using static CellFormation.Cli.Reports.Content.LoadPhrases;

namespace CellFormation.Cli.Reports.Json;

/// <summary>The members of a run that describe its layout.</summary>
internal static class LayoutJson
{
    public static void Write(Utf8JsonWriter json, PlacedShop? placed)
    {
        var families = placed?.Parts.Zip(placed.Layout.PartCells).ToLookup(part => part.Second, part => part.First.Name);
        json.WriteObjects(
            "cells", Enumerable.Range(0, placed?.CellCount ?? 0), cell => WriteCell(json, placed!, cell, families![cell]));
        json.WriteStartObject("plans");
        for (int j = 0; j < placed?.Parts.Length; j++)
        {
            if (placed.Parts[j].Plans.Length > 1)
            {
                json.WriteString(placed.Parts[j].Name, placed.PlanOf(j).Name);
            }
        }

        json.WriteEndObject();
        if (placed is { HasWorkCenters: true })
        {
            json.WriteObjects("exceptions", placed.Bottlenecks.Elements, element => WriteException(json, placed, element));
            json.WriteObjects("oneMore", placed.Bottlenecks.Machines, copy => WriteOneMore(json, placed, copy));
            json.WriteObjects("bought", placed.Actions.Purchases, purchase => WritePurchase(json, placed, purchase));
        }
    }

    private static void WriteCell(Utf8JsonWriter json, PlacedShop placed, int cell, IEnumerable<string> parts)
    {
        var stations = placed.Stations.In(cell);
        if (placed.NamesCells)
        {
            json.WriteString("name", placed.CellName(cell));
        }

        json.WriteStrings("machines", stations.Select(station => placed.Machines[station.Machine]));
        json.WriteStartObject("counts");
        foreach (var station in stations)
        {
            json.WriteNumber(placed.Machines[station.Machine], station.Count);
        }

        json.WriteEndObject();
        json.WriteStrings("parts", parts);
        if (placed.Lines?[cell] is { } line)
        {
            json.WriteStrings("line", line.Order.Select(station => placed.Machines[station.Machine]));
            json.WriteNumber("backward", (double)line.Backward);
            json.WriteBoolean("lineProven", line.IsProven);
        }

        if (placed.Loads is { } loads)
        {
            json.WriteNumberOrNull("workHours", InHours(loads.Work[cell]));
            json.WriteNumber("workShare", (double)loads.ShareOf(cell));
            json.WriteObjects("loads", stations, station => WriteLoad(json, placed, loads.Rows[station.Row]));
        }
    }

    private static void WriteLoad(Utf8JsonWriter json, PlacedShop placed, StationLoad load)
    {
        json.WriteString("machine", placed.Machines[load.Station.Machine]);
        json.WriteNumber("count", load.Station.Count);
        json.WriteNumberOrNull("hours", InHours(load.Total));
        json.WriteNumberOrNull("visitingHours", InHours(load.Visiting));
        json.WriteNumberOrNull("splitHours", InHours(load.Split));
        json.WriteNumberOrNull("availableHours", InHours(load.Available));
        json.WriteNumberOrNull("utilization", (double?)load.Utilization);
    }

    private static void WriteException(Utf8JsonWriter json, PlacedShop placed, ExceptionalElement element)
    {
        json.WriteString("part", element.Part.Part.Name);
        json.WriteString("machine", placed.Machines[element.Machine]);
        json.WriteNumber("cell", element.Part.Cell + 1);
        json.WriteString("cause", element.Cause.Name());
        json.WriteStartArray("places");
        foreach (int place in element.Places)
        {
            if (place == Layout.Split)
            {
                json.WriteStringValue("split");
            }
            else
            {
                json.WriteNumberValue(place + 1);
            }
        }

        json.WriteEndArray();
        json.WriteNumberOrNull("hours", placed.Loads is null ? null : InHours(element.Load));
    }

    private static void WriteOneMore(Utf8JsonWriter json, PlacedShop placed, Duplication copy)
    {
        json.WriteString("machine", placed.Machines[copy.Machine]);
        json.WriteNumber("cell", copy.Cell + 1);
        json.WriteStrings("parts", copy.Elements.Select(element => element.Part.Part.Name));
        json.WriteNumberOrNull("hours", placed.Loads is null ? null : InHours(copy.Seconds));
    }

    private static void WritePurchase(Utf8JsonWriter json, PlacedShop placed, Purchase purchase)
    {
        json.WriteString("machine", placed.Machines[purchase.Machine]);
        json.WriteNumber("count", purchase.Count);
        json.WriteNumberOrNull("cell", purchase.Cell + 1);
        json.WriteNumber("cost", (double)purchase.Cost);
    }
}
