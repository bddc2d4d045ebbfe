using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.SideTables;

/// <summary>
/// Which columns of a forecast hold the parts and their demand. Without a demand column, each row is one piece.
/// </summary>
internal sealed record ForecastMap(Header Header, int Part, int? Demand)
{
    public Stated[] Mapping =>
    [
        .. Header.Table.Mapping, new("part", Names.Quoted(Header.NameOf(Part))),
        new("demand", Demand is { } demand ? Names.Quoted(Header.NameOf(demand)) : "rows"),
    ];

    /// <param name="request">The forecast's files and statements.</param>
    /// <param name="isPart">Whether the shop has a part of this name.</param>
    /// <param name="diagnostics">Gets what is noticed in opening the files.</param>
    public static ForecastMap Choose(DataRequest request, Predicate<string> isPart, DiagnosticBag diagnostics) => Verdict.Choose(
        request, diagnostics,
        table => HeaderRows.Candidates(table, request).Select(header => Find(header, isPart)).OfType<ForecastMap>().Take(1)
            .Select(map => new Candidate<ForecastMap>(map, 1) { IsWeak = Matches(map.Header, map.Part, isPart) == 0 }),
        tables => Explain(tables, request, isPart),
        sheet => Matches(sheet, isPart) && !Shapes.HoldsRoutings(sheet, request)).Content;

    private static bool Matches(Table sheet, Predicate<string> isPart) =>
        sheet.Head.Any(row => row.Filled.Any(column => isPart(row.At(column).Name)));

    private static int Matches(Header header, int column, Predicate<string> isPart) =>
        header.Sample.Count(row => isPart(row.At(column).Name));

    private static ForecastMap? Find(Header header, Predicate<string> isPart)
    {
        // Of "Part no" and "Part name", the one that the routes use. An order's number may match a part's by chance.
        int most = header.Guesses(Role.Part).Select(guess => Matches(header, guess.Column, isPart)).DefaultIfEmpty().Max();
        int? part = header.Find(Role.Part, guess => Matches(header, guess.Column, isPart) * 2 > most
            && !IsQuantity(header, guess.Column))
            ?? header.Find(Role.Part);
        var others = header.Row?.Filled.Where(column => column != part && column < header.Headings.Length).ToList();
        bool countsRows = header.Request["demand"]?.Is("rows") == true && header.Stated(Role.Demand) is null;
        int? demand = countsRows ? null
            : header.Find(Role.Demand, guess => guess.Column != part
                && !(header.Values(guess.Column) is [_, ..] values && values.TrueForAll(IsUnit)))
                ?? (others is [var only] && CouldBeDemand(header, only) ? only : null);
        return part is not null && (demand is not null || countsRows) && part != demand ? new(header, part.Value, demand) : null;
    }

    private static bool IsUnit(string text) =>
        text.ToUpperInvariant() is "EA" or "PC" or "PCS" or "ST" or "EACH" or "KG" or "NOS" or "UNITS";

    private static bool IsQuantity(Header header, int column) => Headings.Find(Role.Demand, header.Headings[column]) is not null;

    /// <summary>A number is no demand if it is a key, such as that of an order, or a date, a time or a price.</summary>
    private static bool CouldBeDemand(Header header, int column)
    {
        string heading = header.Headings[column];
        bool EndsIn(params string[] words) =>
            Array.Exists(words, word => Headings.Key(heading).EndsWith(word, StringComparison.Ordinal));
        bool isKey = Headings.Find(Role.Part, heading) is not null || EndsIn("id", "no", "nr", "num", "number");
        bool isOtherThing = HeadingEvidence.NamesOtherThing(heading) && !IsQuantity(header, column)
            && !EndsIn("qty", "quantity", "menge");
        return header.Values(column) is [[>= '0' and <= '9', ..], ..] && !header.Profile(column).AreDates && !isKey
            && !isOtherThing;
    }

    private static Diagnostic Explain(IReadOnlyList<Table> tables, DataRequest request, Predicate<string> isPart)
    {
        var headers = Questions.Headers(tables, request);
        if (Questions.UnknownColumn(headers) is { } unknown)
        {
            return unknown;
        }

        var (header, part, matches) =
            headers.SelectMany(header => header.Columns.Where(column => (header.Stated(Role.Part) ?? column) == column)
            .Select(column => (header, column, Matches: Matches(header, column, isPart)))).MaxBy(option => option.Matches);
        var numbers = header.Columns.Where(column => column != part && CouldBeDemand(header, column)).ToList();
        string? demand = request["demand"] is not null ? ""
            : header.Find(Role.Demand) is { } named ? header.Statement(Role.Demand, named)
            : numbers is [var only] ? header.Statement(Role.Demand, only)
            : numbers.Count == 0 || header.Find(Role.Order) is not null ? "demand rows"
            : null;
        List<string> statements = matches == 0 || demand is null
            ? []
            : [request["part"] is null ? header.Statement(Role.Part, part) : "", demand];
        return Questions.Ask(header, [Role.Part, Role.Demand], statements.FindAll(statement => statement.Length > 0),
            namesTable: tables.Count > 1);
    }
}
