using CellFormation.Data.Columns;
using CellFormation.Data.Matrices;
using CellFormation.Data.Times;
using static CellFormation.Data.Evidence;

namespace CellFormation.Data;

/// <summary>Weighs a column of routes, or a series of step columns. Their machines recur from part to part.</summary>
internal static class RouteEvidence
{
    public static Evidence Route(ColumnMap map, int column)
    {
        var (header, values) = (map.Header, map.Header.Profile(column));
        string heading = header.Headings[column];
        double named = (Headings.Find(Role.Route, heading) ?? Headings.Find(Role.Sequence, heading)) is not null ? ClearHeading
            : Headings.Find(Role.Machine, heading) is { } fit ? fit.IsVague ? VagueHeading : ClearHeading
            : HeadingEvidence.NamesOtherThing(heading) ? Unusual
            : 0;
        bool saysKey = Headings.Find(Role.Route, heading) is { Affix: > 0 };
        bool isKey = values.AreLists ? header.Sample.Count >= (saysKey ? 3 : 12) && values.HaveOwnPieces
            : header.Sample.Count > 1 && (values.AreWhole || saysKey);
        bool isProse = values.ArePhrases && Headings.Find(Role.Route, heading) is not { IsVague: false };
        return OfNames(header.Stated(Role.Route) is not null ? Statement : named, values)
            .Against(isKey, Unusual - Sign, "its values are keys to routes, not lists of machines")
            .Against(isProse, Unusual, "its values are phrases, not lists of machines")
            .For(values.AreLists, Sign)
            .For(values.AreClearLists, Sign);
    }

    public static Evidence Steps(ColumnMap map)
    {
        var header = map.Header;
        string stem = StepColumns.Stem(header.Headings[map.Steps[0]]);
        var values = map.Steps.SelectMany(header.Values).Where(value => !StepColumns.IsGap(value)).ToList();
        bool namesOtherThing = Headings.Find(Role.Detail, stem) is not null || TimeHeading.Parse(stem) is not null
            || Headings.Find(Role.Part, stem) is { IsVague: false };
        bool areMarks = values.Count > 3 && map.Steps.Length > 2
            && values.Count(Entry.IsMark) * 3 >= values.Count(value => !Entry.IsZero(value)) * 2;
        double weight = header.Stated(Role.Route) is not null ? Statement : namesOtherThing ? 0 : BestHeading;
        string? likeTimes = WhyTimes(map);
        return OfNames(weight, header.Profile(map.Steps[0]))
            .Against(likeTimes is not null, WrongKind, likeTimes)
            .Against(areMarks, WrongKind, "its values are marks, as in a matrix");
    }

    /// <summary>Why the step columns seem to hold times rather than machines, or null if they do not.</summary>
    public static string? WhyTimes(ColumnMap map)
    {
        var header = map.Header;
        var values = map.Steps.SelectMany(header.Values).Where(value => !StepColumns.IsGap(value)).ToList();
        bool namesMachines = Headings.Find(Role.Machine, StepColumns.Stem(header.Headings[map.Steps[0]])) is { IsVague: false };
        return values.Count(value => Entry.Amount(value) is not null) * 2 <= values.Count ? null
            : TimeHeading.Parse(header.Table.Origin.Sheet ?? "") is not null ? "its sheet is one of times"
            : namesMachines ? null
            : map.Steps.Count(column => header.Profile(column).AreFractions) * 2 >= map.Steps.Length ? "its values are decimals"
            : header.Sample.Count >= 8 && values.Distinct().Count() * 4 > values.Count * 3 ? "its numbers seldom recur"
            : null;
    }
}
