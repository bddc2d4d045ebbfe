using CellFormation.Data.Columns;
using CellFormation.Data.SideTables;
using CellFormation.Data.Times;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>Refuses a table that holds no routings as what it seems to be, with the statement that would use it.</summary>
internal static class OtherContent
{
    /// <summary>A table whose evidence rules out routings, whatever its other columns look like. Otherwise null.</summary>
    public static Diagnostic? Certain(Header header)
    {
        var request = header.Request;
        if (request["part"] is not null)
        {
            return null;
        }

        bool listsPairs = header.Find(Role.Part) is null && Array.TrueForAll(["from", "to"], word => Array.Exists(header.Headings,
            heading => Headings.Key(heading) is var key && (key == word || key == $"{word}machine" || key == $"{word}workcenter")));
        if (listsPairs || MatrixEvidence.Weigh(header.Table, request) is { IsFromTo: true })
        {
            return Catalog.NotRoutings(header.Corner, "a from-to chart: it has flows between machines, but no parts",
                "cells are formed from each part's route, so export the routings that the chart was summed from");
        }

        if (ColumnMaps.Of(header, triesAll: false).Select(WeighedMap.Of).FirstOrDefault(weighed => weighed.Map.Steps.Length > 0
            && weighed.Machines.Objection?.Contains("times", StringComparison.Ordinal) == true) is { } steps)
        {
            return Catalog.NotRoutings(header.Corner, $"a table of times, not of machines: in {Wording.Quote(header.NameOf(steps.Map.Steps[0]))}, {steps.Machines.Objection}",
                "each step needs its machine, with the time in a column beside it; if these are machines after all, "
                + request.HowToState(header.Statement(Role.Route, steps.Map.Steps[0])));
        }

        bool IsList(WorkCenterMap? map) => map is not null && header.Profile(map.Member ?? map.Name).IsUnique && header.Find(Role.Sequence) is null
            && header.Find(Role.Part, guess => !guess.Fit.IsVague) is null && header.Find(Role.Machine, guess => !guess.Fit.IsVague) is not null;
        var (centers, members) = (WorkCenterMap.Find(header, listsMembers: false), WorkCenterMap.Find(header, listsMembers: true));
        return IsList(centers) && (centers!.Count ?? centers.Hours ?? centers.Price) is not null ? Use(header, "a table of work centers", "work centers from")
            : IsList(members) && header.Named.Count == 2 ? Use(header, "a table of machines and their work centers", "machines from")
            : null;
    }

    /// <summary>What a table is if no column could be its machines, or none its parts. Null if that cannot be told.</summary>
    public static Diagnostic? Likely(Header header)
    {
        if (header.Find(Role.Machine, guess => !guess.Fit.IsVague) is { } machine)
        {
            return header.Find(Role.Part) is null && header.Profile(machine).IsUnique && header.Sample.Count > 1
                ? Use(header, "a table of work centers", "work centers from")
                : null;
        }

        if (header.Find(Role.Part) is not { } part)
        {
            return null;
        }

        bool hasDemand = header.Find(Role.Demand, guess => !guess.Fit.IsVague) is not null, isOrders = header.Find(Role.Order) is { } order && header.Profile(order).IsUnique;
        bool hasOperations = header.Find(Role.Sequence) is not null || Array.Exists(header.Headings, heading => TimeHeading.Parse(heading) is not null);
        return hasDemand && header.Find(Role.Sequence) is null ? Use(header, "a list of orders or a forecast", "demand from")
            : isOrders && header.Sample.Count > 1 ? Use(header, "a list of orders", "demand from", " { demand rows }")
            : header.Find(Role.Route, guess => guess.Column != part) is { } key && header.Find(Role.Sequence) is null ? Catalog.NotRoutings(
                header.Corner, "a list of parts and the keys of their routings, with no machines in it",
                $"read the table of operations, and in its block write: join {Names.Quoted(Path.GetFileName(header.Table.Origin.Path))} on {Names.Quoted(header.NameOf(key))}")
            : hasOperations ? Catalog.NotRoutings(header.Corner, $"a list of the operations of each {Wording.Quote(header.NameOf(part))}, with no machines in it",
                "if another table has the machines, start from that one, and add this one with 'join'; if a column here has them, name it with 'machine'")
            : null;
    }

    private static Diagnostic Use(Header header, string what, string statement, string block = "") => Catalog.NotRoutings(
        header.Corner, $"{what}, with no routings in it",
        $"read the routings first, and in their block write: {statement} {Names.Quoted(Path.GetFileName(header.Table.Origin.Path))}{block}");
}
