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
        Report(map, map.Roles[0], chosen.Part, column => PartEvidence.Of(map with { Part = column }), diagnostics);
        Report(map, map.Roles[1], chosen.Machines,
            map.Machine is null ? null : column => MachineEvidence.Of(map with { Machine = column }), diagnostics);
        if (map.Plan is { } plan && !header.IsStated(plan) && OptionalColumns.IsRevision(header.Headings[plan])
            && new SampleRoutes(map with { Plan = null }).FirstChange(plan) is >= 0 and var index)
        {
            var row = header.Sample[index];
            diagnostics.Add(Catalog.RevisionsAsPlans(row.At(plan), header.NameOf(plan), row[map.Part]));
        }
    }

    /// <summary>Warns where another heading fits as well as the one that was taken. Returns whether one does.</summary>
    public static bool ReportRivalHeading(
        Header header, Role role, int column, DiagnosticBag diagnostics, Predicate<int>? suits = null)
    {
        var guesses = header.Guesses(role);
        var own = guesses.Find(guess => guess.Column == column)?.Fit;
        bool FitsAsWell(Guess other) => !other.Fit.IsVague && (other.Fit.Word != own?.Word || other.Fit == own)
            && !Headings.IsComponent(header.Headings[other.Column]);
        bool Differs(int other) => header.Values(other) is [_, ..] values && !values.SequenceEqual(header.Values(column));
        var rival = guesses.Find(other => FitsAsWell(other) && Differs(other.Column) && suits?.Invoke(other.Column) != false);
        if (rival is not null)
        {
            ReportRival(header, role, column, rival.Column, diagnostics);
        }

        return rival is not null;
    }

    public static void ReportRival(Header header, Role role, int column, int rival, DiagnosticBag diagnostics) =>
        diagnostics.Add(Catalog.RivalColumn(
        header.Row!.At(column), role.Keyword(), header.NameOf(column), header.NameOf(rival),
            header.Request.HowToState(header.Statement(role, rival))));

    /// <summary>What to do about an operation number that stands on two machines: some column may tell the rows apart.</summary>
    public static string AboutTies(ColumnMap map)
    {
        var (header, request) = (map.Header, map.Header.Request);
        string choice = $"if such rows are machines to choose from, {request.HowToState("alternatives by sequence")}";
        bool Separates(int column) => !map.Uses(column) && header.Profile(column).Distinct.Count > 1
            && header.Profile(column).Runs < header.Values(column).Count
            && Times.TimeHeading.Parse(header.Headings[column]) is null
            && new SampleRoutes(map with { Plan = column }).Differ(map.Sequence!.Value);
        if (map.Plan is not null || new SampleRoutes(map).Differ(map.Sequence!.Value)
            || header.Columns.Take(MostColumns).Where(Separates).OrderBy(column => header.Profile(column).Runs)
                .ToList() is not [var best, ..])
        {
            return choice;
        }

        string name = header.NameOf(best), shown = Wording.Quote(name);
        string filter = $"where {Names.Quoted(name)} = {Names.Quoted(header.Values(best)[0])}";
        string cure = Headings.Key(name) is "plant" or "werks" or "werk" or "site" or "company" or "status"
                ? $"to read one {shown}, {request.HowToState(filter)}"
            : Headings.Find(Role.Part, name) is not null ? $"to read each {shown} as a part, {request.HowToState("part", name)}"
            : $"if {shown} tells alternative routes apart, {request.HowToState("plan", name)}";
        return $"{cure}; {choice}";
    }

    /// <param name="map">The reading that was chosen.</param>
    /// <param name="taken">One of its two main columns.</param>
    /// <param name="evidence">What spoke for that.</param>
    /// <param name="weigh">Weighs another column in its place. Null for routes and steps, which have no rivals.</param>
    /// <param name="diagnostics">Gets the warnings.</param>
    private static void Report(
        ColumnMap map, RoleColumn taken, Evidence evidence, Func<int, Evidence>? weigh, DiagnosticBag diagnostics)
    {
        var (header, (role, column)) = (map.Header, taken);
        if (evidence.Objection is { } cause)
        {
            var better = weigh is null ? null : Rivals(map, taken, evidence, weigh).FirstOrDefault();
            diagnostics.Add(Catalog.ValuesSpeakAgainst(
                (header.Row ?? header.Sample[0]).At(column), header.NameOf(column), role.Keyword(), cause,
                better is null ? null : header.Request.HowToState(header.Statement(role, better.Column))));
        }
        else if (weigh is not null && !header.IsStated(column)
            && !ReportRivalHeading(header, role, column, diagnostics, other => weigh(other).Objection is null)
            && (role == Role.Part || evidence.Heading < Evidence.ClearHeading))
        {
            Rivals(map, taken, evidence, weigh).ForEach(rival => ReportRival(header, role, column, rival.Column, diagnostics));
        }
    }

    /// <summary>The unused columns whose values fit the role about as well or better, best first.</summary>
    private static List<Rival> Rivals(ColumnMap map, RoleColumn taken, Evidence evidence, Func<int, Evidence> weigh)
    {
        var header = map.Header;
        bool IsOnOffer(int other) => !map.Uses(other) && header.Values(other).Count > 0
            && (header.Row is null || header.Headings[other].Length > 0)
            && (taken.Role != Role.Part || CouldBePart(header.Profile(other), header.Profile(taken.Column)));

        // Beside a clear heading only a much better column counts, and no order: those are expected beside their parts.
        bool IsRival(Evidence other) => evidence.Objection is not null ? other.Values > evidence.Values
            : evidence.Heading < Evidence.ClearHeading ? other.Heading >= 0 && other.Values >= evidence.Values - Evidence.Close
            : (other.Heading == 0 || evidence.Values < 0) && other.Values >= evidence.Values + BetterValues;
        var rivals = header.Columns.Take(MostColumns).Where(IsOnOffer).Select(other => new Rival(other, weigh(other)))
            .Where(other => other.Evidence.Weight >= Evidence.Plausible && IsRival(other.Evidence)).ToList();
        return rivals.Count < 2 ? rivals
            : [.. rivals.OrderByDescending(other => (other.Evidence.Values, other.Evidence.Heading)).Take(MostRivals)];
    }

    private static bool CouldBePart(ColumnProfile other, ColumnProfile taken) =>
        (!other.GroupsLike(taken) || taken.CountRows) && (other.AreInRuns || !taken.AreInRuns);

    private sealed record Rival(int Column, Evidence Evidence);
}
