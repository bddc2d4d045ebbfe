using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Columns;

/// <summary>A row taken as the headings of a table, or the lack of one where the mapping names columns by letter.</summary>
internal sealed class Header
{
    /// <summary>Wider tables are matrices.</summary>
    private const int MostColumns = 1_000;

    private static readonly Role[] Mappable = Roles.Mappable;

    private readonly Dictionary<Role, List<(int Column, HeadingFit Fit)>> candidates = [];

    private Header(Table table, DataRequest request, int index)
    {
        (Table, Request, Row) = (table, request, index < 0 ? null : table.Head[index]);

        // A heading that is merged over two rows is written in the upper one.
        var above = index > 0 && table.Head[index - 1] is var upper && upper.Number + 1 == Row!.Number && upper.Filled.Count() > 1
            ? upper
            : null;
        int width = Math.Min(MostColumns, table.Head.Skip(index).Max(row => row.Values.Length));
        Headings = [.. Enumerable.Range(0, width).Select(column => Row?[column] is [_, ..] own ? own : above?[column] ?? "")];
        Sample = [.. table.Head.Skip(index + 1).TakeWhile(row => !StartsAnotherTable(row))];
    }

    public Table Table { get; }

    public DataRequest Request { get; }

    public Row? Row { get; }

    public string[] Headings { get; }

    /// <summary>The first rows below.</summary>
    public IReadOnlyList<Row> Sample { get; }

    public IEnumerable<int> Columns => Enumerable.Range(0, Headings.Length);

    public Field Corner => (Row ?? Sample[0]).First;

    public List<string> Describe() => [.. Headings.Where(heading => heading.Length > 0)];

    public bool IsStated(int column) => Array.Exists(Mappable, role => Stated(role) == column);

    public void ReportRival(Role role, int column, int rival, DiagnosticBag diagnostics) => diagnostics.Add(Catalog.RivalColumn(
        Row!.At(column), role.Keyword(), NameOf(column), NameOf(rival), Request.HowToState(role.Keyword(), NameOf(rival))));

    /// <summary>Each row that could be the header, from the top. All of them have the columns that the mapping names.</summary>
    public static IEnumerable<Header> Candidates(Table table, DataRequest request)
    {
        var named = NamedColumns(request).ToList();
        var headers = Enumerable.Range(0, table.Head.Count).Where(index => MayBeHeader(table.Head[index], named))
            .Select(index => new Header(table, request, index) is var header && header.IsUpperTier()
                ? new(table, request, index + 1)
                : header);
        return (named.Count > 0 ? headers.Append(new(table, request, -1)) : headers)
            .Where(header => named.TrueForAll(mapping => header.ColumnOf(mapping) is not null));
    }

    /// <summary>Says why no table has the columns that are needed, and lists the columns that the likeliest one has.</summary>
    public static Diagnostic Explain(IReadOnlyList<Table> tables, DataRequest request, params Role[] needed)
    {
        bool isWorkbook = tables[0].Origin.Sheet is not null;
        var header = tables.Take(isWorkbook ? tables.Count : 1)
            .SelectMany(table => Enumerable.Range(0, Math.Min(table.Head.Count, 30))
                .Select(index => new Header(table, request, index)))
            .MaxBy(
                header => (needed.Count(role => header.Find(role) is not null), header.Row!.Filled.Take(MostColumns).Count()))!;
        List<string> headings = [.. header.Headings.Where(heading => heading.Length > 0)];
        if (NamedColumns(request).FirstOrDefault(mapping => header.ColumnOf(mapping) is null) is { } unknown)
        {
            return Catalog.UnknownColumn(unknown.ValueSpan, unknown.Value, headings);
        }

        // Numbers in the row, or a name that recurs below it, show that it is data.
        bool isData = needed.All(role => header.Find(role) is null) && header.Row!.Filled.Take(MostColumns).Any(column =>
            char.IsAsciiDigit(header.Row[column][^1]) && header.Values(column).Any() && header.Values(column)
                .All(value => char.IsAsciiDigit(value[^1])));
        var free = new Queue<int>(header.Row!.Filled.Take(MostColumns).Except(needed.Select(header.Find).OfType<int>()));
        var missing = needed.Where(role => header.Find(role) is null).DefaultIfEmpty(needed[^1]).ToList();
        var statements = missing.Select(role => $"{role.Keyword()} "
            + Names.Quoted(!free.TryDequeue(out int column) ? "…" : isData ? Field.ColumnName(column) : header.Headings[column]));
        var sheet = header.Table.Mapping.Where(_ => tables.Count > 1).Select(pair => $"{pair.Keyword} {pair.Value}");
        return Catalog.ColumnsUnknown(
            header.Row.First, [.. missing.Select(role => role.Keyword())], headings,
            request.HowToState(string.Join("; ", sheet.Concat(statements))));
    }

    /// <summary>The rows below, as far as the header of another table, which is reported.</summary>
    public IEnumerable<Row> Body(DiagnosticBag? diagnostics)
    {
        int last = Row?.Number ?? 0, lastGap = int.MinValue;
        foreach (var row in Table.Rows.SkipWhile(row => row.Number <= Row?.Number).TakeWhile(_ => diagnostics?.IsFull != true))
        {
            // A title may stand between the gap and that header.
            (lastGap, last) = (row.Number > last + 1 ? row.Number : lastGap, row.Number);
            if (row.Number <= lastGap + 1 && StartsAnotherTable(row))
            {
                diagnostics?.Add(Catalog.AnotherTable(row.First));
                yield break;
            }

            yield return row;
        }
    }

    /// <summary>The column that a statement gives this role.</summary>
    public int? Stated(Role role) => Request[role.Keyword()] is { } mapping && NamesColumn(mapping) ? ColumnOf(mapping) : null;

    /// <summary>The columns whose headings fit a role that no statement settles, best first.</summary>
    public List<(int Column, HeadingFit Fit)> Guesses(Role role)
    {
        if (!candidates.TryGetValue(role, out var found))
        {
            var taken = Mappable.Select(Stated).ToList();
            candidates[role] = found = Request[role.Keyword()] is not null ? [] :
            [
                .. Headings.Select((heading, column) => (Column: column, Fit: Data.Headings.Find(role, heading)!))
                    .Where(guess => guess.Fit is not null && !taken.Contains(guess.Column))
                    .OrderBy(guess => (guess.Fit.Word, guess.Fit.Affix)),
            ];
        }

        return found;
    }

    /// <summary>The stated column, or else the best guess.</summary>
    public int? Find(Role role) => Find(role, _ => true);

    public int? Find(Role role, Func<(int Column, HeadingFit Fit), bool> suits) =>
        Stated(role) ?? Guesses(role).Where(suits).Select(guess => (int?)guess.Column).FirstOrDefault();

    /// <summary>The column's first values that are not empty.</summary>
    public IEnumerable<string> Values(int column) => Sample.Select(row => row[column]).Where(value => value.Length > 0);

    /// <summary>The column as a mapping statement names it.</summary>
    public string NameOf(int column) =>
        Headings[column] is [_, ..] heading && Array.FindIndex(Headings, other => Same(other, heading)) == column
            ? heading
            : Field.ColumnName(column);

    /// <summary>Warns where another heading fits as well as the one that was taken.</summary>
    public void ReportRival(Role role, int column, DiagnosticBag diagnostics)
    {
        var guesses = Guesses(role);
        if (guesses.Find(guess => guess.Column == column).Fit is { } fit
            && guesses.Find(other => other.Column != column && !other.Fit.IsVague
                && (other.Fit.Word != fit.Word || other.Fit == fit)) is
                (var rival, not null))
        {
            diagnostics.Add(Catalog.RivalColumn(
                Row!.At(column), role.Keyword(), NameOf(column), NameOf(rival),
                Request.HowToState(role.Keyword(), NameOf(rival))));
        }
    }

    /// <summary>Whether a row repeats the header, as printed reports do on each page.</summary>
    public bool IsRepeatedBy(Row row) =>
        Row is not null && Names.Comparer.Equals(row.First.Text, Row.First.Text)
            && Row.Filled.All(column => Same(row[column], Row[column]));

    /// <summary>Reports a row whose values cannot be matched to the headings, because a separator is missing or extra.</summary>
    public bool Fits(Row row, DiagnosticBag diagnostics)
    {
        int expected = Row?.Values.Length ?? row.Values.Length;
        bool fits = Table.Separator switch
        {
            null => true,
            ' ' => row.Values.Length == expected,
            _ => row.Values.Length <= expected || row.Values.Skip(expected).All(value => value.Length == 0),
        };
        if (!fits)
        {
            diagnostics.Add(Catalog.RaggedRow(row.At(Math.Min(expected, row.Values.Length - 1)), row.Values.Length, expected));
        }

        return fits;
    }

    private static IEnumerable<Mapping> NamedColumns(DataRequest request) =>
        Mappable.Select(role => request[role.Keyword()]).OfType<Mapping>().Where(NamesColumn);

    private static bool NamesColumn(Mapping mapping) => mapping.Keyword switch
    {
        "part" => true,
        "sequence" => !mapping.Is("none") && !mapping.Is("rows"),
        "lot" or "hours" => !mapping.Is("none") && mapping.Number is null,
        _ => !mapping.Is("none") && mapping.Value.Length > 0,
    };

    private static bool MayBeHeader(Row row, List<Mapping> named) => row.Values.Take(MostColumns).Any(value =>
        value.Length > 0 && (named.Exists(mapping => Same(mapping.Value, value))
            || (!char.IsAsciiDigit(value[0]) && (IsKnown(value) || Data.Headings.Find(Role.Count, value) is not null))));

    private static bool IsKnown(string heading) => Array.Exists(Mappable[..6], role => Data.Headings.Find(role, heading) is not null)
        || StepColumns.IsStepHeading(heading);

    private static bool Same(string one, string other) =>
        Names.Comparer.Equals(one.Replace(" ", "", StringComparison.Ordinal), other.Replace(" ", "", StringComparison.Ordinal));

    /// <summary>Whether a row starts with one of these headings, and goes on with others.</summary>
    private bool StartsAnotherTable(Row row) => Row is not null && row.First.Text is var first
        && Array.Exists(Headings, heading => Names.Comparer.Equals(heading, first)) && IsKnown(first)
        && row.Filled.Count() > 1 && !IsRepeatedBy(row) && row.Filled.All(column => !char.IsAsciiDigit(row[column][0]));

    private int? ColumnOf(Mapping mapping) => ColumnOf(mapping.Value);

    public int? ColumnOf(string name)
    {
        int column = Array.FindIndex(Headings, heading => heading.Length > 0 && Same(heading, name));
        return column >= 0 ? column
            : Enumerable.Range(0, Headings.Length).Select(index => (int?)index)
                .FirstOrDefault(index => Same(Field.ColumnName(index!.Value), name));
    }

    /// <summary>Whether the row only groups the headings below it, as "Parts" does above a matrix's part numbers.</summary>
    private bool IsUpperTier() => Sample is [var next, ..] && Row!.First is var corner
        && (next[corner.Column].Length == 0 || next[corner.Column] == corner.Text)
        && next.Filled.Any(column => Row[column].Length == 0);
}
