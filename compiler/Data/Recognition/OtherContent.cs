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
            heading => Headings.Key(heading) is var key
                && (key == word || key == $"{word}machine" || key == $"{word}workcenter")));
        if (listsPairs || MatrixEvidence.Weigh(header.Table, request) is { IsFromTo: true })
        {
            return Catalog.NotRoutings(header.Corner, "a from-to chart: it has flows between machines, but no parts",
                "cells are formed from each part's route, so export the routings that the chart was summed from");
        }

        if (ColumnMaps.Of(header, triesAll: false).FirstOrDefault(map => map.Steps.Length > 0) is { } steps
            && RouteEvidence.WhyTimes(steps) is { } cause)
        {
            return Catalog.NotRoutings(
                header.Corner,
                    $"a table of times, not of machines: look at {Wording.Quote(header.NameOf(steps.Steps[0]))}; {cause}",
                "each step needs its machine, with the time in a column beside it; if these are machines after all, "
                + request.HowToState(header.Statement(Role.Route, steps.Steps[0])));
        }

        bool IsList(WorkCenterMap? map) =>
            map is not null && header.Profile(map.Member ?? map.Name).IsUnique && header.Find(Role.Sequence) is null
            && header.Find(Role.Part, guess => !guess.Fit.IsVague) is null
            && header.Find(Role.Machine, guess => !guess.Fit.IsVague) is not null;
        var (centers, members) =
            (WorkCenterMap.Find(header, listsMembers: false), WorkCenterMap.Find(header, listsMembers: true));
        return IsList(centers) && (centers!.Count ?? centers.Hours ?? centers.Price) is not null
            ? Use(header, "a table of work centers", "work centers from")
            : IsList(members) && header.Named.Count == 2
                ? Use(header, "a table of machines and their work centers", "machines from")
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

        bool hasSequence = header.Find(Role.Sequence) is not null;
        if (!hasSequence && header.Find(Role.Demand, guess => !guess.Fit.IsVague) is not null)
        {
            return Use(header, "a list of orders or a forecast", "demand from");
        }

        if (header.Find(Role.Order) is { } order && header.Profile(order).IsUnique && header.Sample.Count > 1)
        {
            return Use(header, "a list of orders", "demand from", " { demand rows }");
        }

        if (!hasSequence && header.Find(Role.Route, guess => guess.Column != part) is { } key)
        {
            return Catalog.NotRoutings(
                header.Corner, "a list of parts and the keys of their routings, with no machines in it",
                $"read the operations, and in their block write: join {FileName(header)} on {Names.Quoted(header.NameOf(key))}");
        }

        return !hasSequence && !Array.Exists(header.Headings, heading => TimeHeading.Parse(heading) is not null) ? null
            : Catalog.NotRoutings(
                header.Corner, $"a list of the operations of each {Wording.Quote(header.NameOf(part))}, with no machines in it",
                "if another table has the machines, start from that one, and add this one with 'join'; "
                + "if a column here has them, name it with 'machine'");
    }

    private static string FileName(Header header) => Names.Quoted(Path.GetFileName(header.Table.Origin.Path));

    private static Diagnostic Use(Header header, string what, string statement, string block = "") => Catalog.NotRoutings(
        header.Corner, $"{what}, with no routings in it",
        $"read the routings first, and in their block write: {statement} {FileName(header)}{block}");
}
