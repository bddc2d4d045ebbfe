using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>Says why a file cannot be read as it stands, and shows the statements for its best reading.</summary>
internal static class Questions
{
    public static Diagnostic ForRoutings(IReadOnlyList<Table> tables, DataRequest request)
    {
        var headers = Headers(tables, request);
        if (UnknownColumn(headers) is { } unknown)
        {
            return unknown;
        }

        // In a table of unknown words, the part tends to stand first, and the machine after the operation's number.
        var ranked = headers.Where(header => OtherContent.Certain(header) is null)
            .SelectMany(header => ColumnMaps.Of(header, triesAll: true)).Select(WeighedMap.Of)
            .Where(weighed => weighed.Least >= Evidence.Plausible)
            .OrderByDescending(weighed => Math.Round(weighed.Part.Weight + weighed.Machines.Weight, 1))
            .ThenBy(weighed => Disorder(weighed.Map)).ToList();
        return JoinAdvice.For(headers)
            ?? Ask(ranked.FindAll(weighed => (weighed.Part.Objection ?? weighed.Machines.Objection) is null),
                namesTable: tables.Count > 1)
            ?? headers.Select(header => OtherContent.Certain(header) ?? OtherContent.Likely(header))
                .FirstOrDefault(refusal => refusal is not null)
            ?? Ask(ranked, namesTable: tables.Count > 1)
            ?? Ask(headers[0], [Role.Part, Role.Machine], [], namesTable: false);
    }

    /// <summary>
    /// The likeliest header of each sheet, or of each cut of a text that gives even rows. The one with most known words is first.
    /// </summary>
    public static List<Header> Headers(IReadOnlyList<Table> tables, DataRequest request)
    {
        var usable = tables[0].Origin.Sheet is not null ? tables
            : tables[0].Separator is not (null or ' ') ? [tables[0]]
            : tables.Where(HeaderRows.IsEven).DefaultIfEmpty(tables[0]);
        List<string> names = [.. request.NamedColumns.Select(mapping => mapping.Value)];
        return [.. usable.Select(table => HeaderRows.Likeliest(table, names, request)).OrderBy(header => header.Table.IsHidden)
            .ThenByDescending(header => names.Count(name => header.ColumnOf(name) is not null)
                + new[] { Role.Part, Role.Machine }.Count(role => header.Find(role) is not null))];
    }

    /// <summary>Null if some table has all columns that the statements name. The others are taken out of the list.</summary>
    public static Diagnostic? UnknownColumn(List<Header> headers)
    {
        static Mapping? Unknown(Header header) =>
            header.Request.NamedColumns.Find(mapping => header.ColumnOf(mapping.Value) is null);
        var first = headers[0];
        headers.RemoveAll(header => Unknown(header) is not null);
        return headers.Count > 0 ? null : Catalog.UnknownColumn(Unknown(first)!.ValueSpan, Unknown(first)!.Value, first.Named);
    }

    /// <summary>
    /// Asks for the roles that no heading settles. Without statements to suggest, it shows what the columns hold.
    /// </summary>
    public static Diagnostic Ask(Header header, Role[] needed, List<string> statements, bool namesTable)
    {
        var missing = needed.Where(role => header.Find(role) is null).DefaultIfEmpty(needed[^1]).Select(role => role.Keyword())
            .ToList();
        string Examples(int column) =>
            string.Join(", ", header.Profile(column).Distinct.Take(2).Select(value => Wording.Cut(value, 20)));
        var samples = header.Columns.Where(column => header.Values(column).Count > 0)
            .Select(column => $"{Wording.Quote(header.NameOf(column))} has {Examples(column)}");
        return Catalog.ColumnsUnknown(header.Corner, missing, null, header.Named, statements.Count > 0
            ? $"going by the values, {HowToState(header, statements, namesTable)}"
            : $"name {(missing.Count == 1 ? "it" : "them")} with {Wording.List(missing.Select(Wording.Quote))}"
                + string.Concat(samples.Take(12).Select(sample => $"; {sample}")));
    }

    public static string HowToState(Header header, IEnumerable<string> statements, bool namesTable)
    {
        var table = header.Table.Mapping.Where(stated => namesTable && header.Request[stated.Keyword] is null);
        return header.Request.HowToState(string.Join("; ", table.Select(stated => $"{stated}").Concat(statements)));
    }

    private static Diagnostic? Ask(List<WeighedMap> ranked, bool namesTable)
    {
        if (ranked.Count == 0)
        {
            return null;
        }

        var (best, header) = (ranked[0], ranked[0].Map.Header);
        string Statements(ColumnMap map) => HowToState(map.Header, map.Roles
            .Where(pair => pair.Role is not (Role.Plan or Role.Demand) && map.Header.Stated(pair.Role) is null)
            .Select(pair => map.Header.Statement(pair.Role, pair.Column)), namesTable);
        bool Differs(int one, int other) => !header.Profile(one).GroupsLike(header.Profile(other));
        var second = ranked.Skip(1).TakeWhile(other => other.Weight >= best.Weight - Evidence.Close).FirstOrDefault(other =>
            other.Map.Header != header || Differs(other.Map.Part, best.Map.Part)
                || other.Map.FirstMachine != best.Map.FirstMachine);
        List<string> missing =
        [
            .. best.Part.Weight < Evidence.Enough ? ["part"] : Array.Empty<string>(),
            .. best.Machines.Weight < Evidence.Enough || best.Part.Weight >= Evidence.Enough ? [best.Map.MachineRole.Keyword()]
                : Array.Empty<string>(),
        ];

        // A column with a fitting heading was passed over for a reason.
        string? cause = ColumnMaps.Of(header, triesAll: false).Select(WeighedMap.Of).SelectMany(weighed => new[]
        {
            weighed.Part.Objection is { } part
                ? $"{Wording.Quote(header.NameOf(weighed.Map.Part))} is in doubt, since {part}"
                : null,
            weighed.Machines.Objection is { } machine && weighed.Map.Part == best.Map.Part
                ? $"{Wording.Quote(header.NameOf(weighed.Map.FirstMachine))} is in doubt, since {machine}"
                : null,
        }).FirstOrDefault(text => text is not null);
        return Catalog.ColumnsUnknown(header.Corner, missing, cause, header.Named,
            $"going by the values, {Statements(best.Map)}" + (second is null ? "" : $"; or else {Statements(second.Map)}"));
    }

    private static int Disorder(ColumnMap map)
    {
        const int Backward = 100;
        static int Gap(int from, int to) => to > from ? to - from : Backward + from - to;
        return map.Sequence is { } sequence
            ? Gap(map.Part, sequence) + Gap(sequence, map.FirstMachine)
            : Gap(map.Part, map.FirstMachine);
    }
}
