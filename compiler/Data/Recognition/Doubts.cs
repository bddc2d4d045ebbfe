using CellFormation.Data.Columns;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>Warns where a table is read, but another reading comes close or the values speak against this one.</summary>
internal static class Doubts
{
    /// <summary>By so much the values of a column with an unknown heading must fit better, to rival a clear heading.</summary>
    private const double BetterValues = 1.5;

    private const int MostColumns = 30, MostRivals = 2;

    public static void Report(WeighedMap chosen, DiagnosticBag diagnostics)
    {
        var (map, header) = (chosen.Map, chosen.Map.Header);
        Report(map, Role.Part, map.Part, chosen.Part, column => RoleEvidence.Part(map with { Part = column }), diagnostics);
        Report(map, map.MachineRole, map.FirstMachine, chosen.Machines,
            map.Machine is null ? null : column => RoleEvidence.Machines(map with { Machine = column }), diagnostics);
        if (map.Plan is { } plan && !header.IsStated(plan) && OptionalColumns.IsRevision(header.Headings[plan])
            && new SampleRoutes(map with { Plan = null }).FirstChange(plan) is >= 0 and var index)
        {
            var row = header.Sample[index];
            diagnostics.Add(Catalog.RevisionsAsPlans(row.At(plan), header.NameOf(plan), row[map.Part]));
        }
    }

    /// <summary>Warns where another heading fits as well as the one that was taken. Returns whether one does.</summary>
    public static bool ReportRivalHeading(Header header, Role role, int column, DiagnosticBag diagnostics, Predicate<int>? suits = null)
    {
        var guesses = header.Guesses(role);
        var own = guesses.Find(guess => guess.Column == column)?.Fit;
        var rival = guesses.Find(other => other.Column != column && !other.Fit.IsVague && (other.Fit.Word != own?.Word || other.Fit == own)
            && !Headings.IsComponent(header.Headings[other.Column]) && header.Values(other.Column) is [_, ..] values && !values.SequenceEqual(header.Values(column))
            && suits?.Invoke(other.Column) != false);
        if (rival is not null)
        {
            ReportRival(header, role, column, rival.Column, diagnostics);
        }

        return rival is not null;
    }

    public static void ReportRival(Header header, Role role, int column, int rival, DiagnosticBag diagnostics) => diagnostics.Add(Catalog.RivalColumn(
        header.Row!.At(column), role.Keyword(), header.NameOf(column), header.NameOf(rival), header.Request.HowToState(header.Statement(role, rival))));

    /// <summary>What to do about an operation number that stands on two machines: some column may tell the rows apart.</summary>
    public static string AboutTies(ColumnMap map)
    {
        var (header, request) = (map.Header, map.Header.Request);
        string choice = $"if such rows are machines to choose from, {request.HowToState("alternatives by sequence")}";
        bool Separates(int column) => !map.Uses(column) && header.Profile(column).Distinct.Count > 1 && header.Profile(column).Runs < header.Values(column).Count
            && Times.TimeHeading.Parse(header.Headings[column]) is null && new SampleRoutes(map with { Plan = column }).Differ(map.Sequence!.Value);
        if (map.Plan is not null || new SampleRoutes(map).Differ(map.Sequence!.Value)
            || header.Columns.Take(MostColumns).Where(Separates).OrderBy(column => header.Profile(column).Runs).ToList() is not [var best, ..])
        {
            return choice;
        }

        string name = header.NameOf(best);
        return (Headings.Key(name) is "plant" or "werks" or "werk" or "site" or "company" or "status"
            ? $"to read one {Wording.Quote(name)}, {request.HowToState($"where {Names.Quoted(name)} = {Names.Quoted(header.Values(best)[0])}")}"
            : Headings.Find(Role.Part, name) is not null ? $"to read each {Wording.Quote(name)} as a part, {request.HowToState("part", name)}"
            : $"if {Wording.Quote(name)} tells alternative routes apart, {request.HowToState("plan", name)}") + $"; {choice}";
    }

    private static void Report(ColumnMap map, Role role, int column, Evidence evidence, Func<int, Evidence>? weigh, DiagnosticBag diagnostics)
    {
        var header = map.Header;
        bool isStated = header.IsStated(column);
        if (evidence.Objection is null && (isStated || (weigh is not null && ReportRivalHeading(header, role, column, diagnostics, other => weigh(other).Objection is null))))
        {
            return;
        }

        // Beside a clear heading, only a much better column counts. Orders are expected beside their parts.
        bool isClear = evidence.Heading >= Evidence.ClearHeading;
        bool IsRival(Evidence other) => other.Weight >= Evidence.Plausible && (evidence.Objection is not null ? other.Values > evidence.Values
            : isClear ? role == Role.Part && (other.Heading == 0 || evidence.Values < 0) && other.Values >= evidence.Values + BetterValues
            : other.Heading >= 0 && other.Values >= evidence.Values - Evidence.Close);
        var rivals = weigh is null || (isClear && role != Role.Part && evidence.Objection is null) ? [] : header.Columns.Take(MostColumns)
            .Where(other => !map.Uses(other) && (header.Row is null || header.Headings[other].Length > 0) && header.Values(other).Count > 0 && (role != Role.Part || CouldBePart(header.Profile(other), header.Profile(column))))
            .Select(other => new Rival(other, weigh(other))).Where(other => IsRival(other.Evidence))
            .OrderByDescending(other => other.Evidence.Values).ThenByDescending(other => other.Evidence.Heading).Take(MostRivals).ToList();
        if (evidence.Objection is { } cause)
        {
            diagnostics.Add(Catalog.ValuesSpeakAgainst((header.Row ?? header.Sample[0]).At(column), header.NameOf(column), role.Keyword(), cause,
                rivals is [var best, ..] ? header.Request.HowToState(header.Statement(role, best.Column)) : null));
        }
        else
        {
            rivals.ForEach(rival => ReportRival(header, role, column, rival.Column, diagnostics));
        }
    }

    private static bool CouldBePart(ColumnProfile other, ColumnProfile taken) => (!other.GroupsLike(taken) || taken.CountRows) && (other.AreInRuns || !taken.AreInRuns);

    private sealed record Rival(int Column, Evidence Evidence);
}
