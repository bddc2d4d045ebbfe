using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>The evidence for a header: its texts are unlike the rows below, and no row like those stands above it.</summary>
internal static class HeaderRows
{
    private static readonly Role[] Telling =
        [Role.Part, Role.Machine, Role.Route, Role.Plan, Role.Sequence, Role.Demand, Role.Count];

    /// <summary>Each row that could be the header, from the top. All of them have the columns that the mapping names.</summary>
    public static IEnumerable<Header> Candidates(Table table, DataRequest request)
    {
        var named = request.NamedColumns;
        bool HasHeading(Row row) => row.Values.Take(Header.MostColumns).Any(value => value.Length > 0
            && (named.Exists(mapping => Header.Same(mapping.Value, value)) || (!char.IsAsciiDigit(value[0]) && IsKnown(value))));
        var headers = Enumerable.Range(0, table.Head.Count).Where(index => HasHeading(table.Head[index]))
            .Select(index => Lowest(table, request, index)).Where(header => !IsData(header));
        return (named.Count > 0 ? headers.Concat(ByLetter(table, request)) : headers)
            .Where(header => named.TrueForAll(mapping => header.ColumnOf(mapping.Value) is not null));
    }

    /// <summary>
    /// The header, or the lack of one, whatever its words are: the row with most known names, or else the widest.
    /// </summary>
    public static Header Likeliest(Table table, List<string> names, DataRequest? request = null)
    {
        request ??= new(table.Origin.Path, SourceSpan.None, []);
        int Known(Row row) => row.Values.Take(Header.MostColumns).Sum(value => value.Length == 0 ? 0
            : names.Exists(name => Header.Same(name, value)) ? 3
            : !char.IsAsciiDigit(value[0]) && IsKnown(value) ? 1 : 0);

        // A data frame leaves the heading of its index empty.
        int usual = table.Head.Select(row => row.Filled.Count()).Order().ElementAt(table.Head.Count / 2);
        int first = Enumerable.Range(0, table.Head.Count)
            .First(index => table.Head[index].Filled.Count() >= (usual > 2 ? usual - 1 : usual));
        return Enumerable.Range(0, table.Head.Count).Select(index => (Index: index, Known: Known(table.Head[index])))
            .Where(row => row.Index == first || (row.Known > 0 && table.Head[row.Index].Filled.Count() * 2 > usual))
            .OrderByDescending(row => row.Known).Take(5).Select(row => Lowest(table, request, row.Index))
            .FirstOrDefault(header => !IsData(header)) ?? new(table, request, -1);
    }

    /// <summary>Whether nearly all rows have one number of values, and that is more than one.</summary>
    public static bool IsEven(Table table) =>
        table.Head.CountBy(row => row.Values.Length).MaxBy(width => width.Value) is { Key: > 1 } usual
            && usual.Value * 4 >= table.Head.Count * 3;

    public static bool IsEvenlyDelimited(Table table) => table.Separator is not (null or ' ') && IsEven(table)
        && Likeliest(table, []) is { Row.Values.Length: > 1 and var width } header
        && header.Sample.Count(row => row.Values.Length == width) * 2 > header.Sample.Count;

    /// <summary>Whether a row starts with one of the headings, and goes on with others.</summary>
    public static bool StartsAnotherTable(Header header, Row row) => header.Row is not null && row.FirstText is var first
        && Array.Exists(header.Headings, heading => Names.Comparer.Equals(heading, first)) && IsKnown(first)
        && row.Filled.Count() > 1 && !header.IsRepeatedBy(row) && row.Filled.All(column => !char.IsAsciiDigit(row[column][0]));

    private static bool IsKnown(string heading) =>
        Array.Exists(Telling, role => Headings.Find(role, heading) is not null) || StepColumns.IsStepHeading(heading);

    /// <summary>Columns that are named by letter may stand under a header of unknown words, which shows above numbers.</summary>
    private static IEnumerable<Header> ByLetter(Table table, DataRequest request)
    {
        var top = new Header(table, request, 0);
        yield return top.Columns.Any(column => IsTextAboveNumbers(top, column)) && !IsData(top) ? top : new(table, request, -1);
    }

    /// <summary>A row may only group the headings below it, as "Parts" does above a matrix's part numbers.</summary>
    private static Header Lowest(Table table, DataRequest request, int index)
    {
        var header = new Header(table, request, index);
        bool isUpperTier = header.Sample is [var next, ..] && header.Corner is var corner && index + 1 < table.Head.Count
            && (next[corner.Column].Length == 0 || next[corner.Column] == corner.Text) && !header.IsRepeatedBy(next)
            && next.Filled.Any(column => header.Row![column].Length == 0);
        return isUpperTier ? new(table, request, index + 1) : header;
    }

    private static bool IsData(Header header)
    {
        // A narrower row just above may be an upper tier, with the same words.
        var row = header.Row!;
        bool hasTier = header.Index > 0 && header.Table.Head[header.Index - 1].Filled.Count() < row.Filled.Count();
        var others = header.Table.Head.Take(header.Index - (hasTier ? 1 : 0)).Concat(header.Sample)
            .Where(other => !header.IsRepeatedBy(other)).ToList();
        bool Recurs(Row one, int column) =>
            one[column].Length > 0 && others.Exists(other => other != one && other[column] == one[column]);
        var columns = row.Filled.Take(Header.MostColumns / 10).Where(column => column < header.Headings.Length).ToList();

        // Steps may be headed 1, 2, 3, and forecasts by their years.
        var numbers = columns.FindAll(column => char.IsAsciiDigit(row[column][0]));
        bool areLabels = numbers.Count > 0 && numbers.Count < columns.Count && int.TryParse(row[numbers[0]], out int start)
            && (numbers.Count > 1 || start is > 1900 and < 2200)
            && numbers.Index().All(label => row[label.Item] == $"{start + label.Index}");
        bool SpeaksForHeader(int column) => IsTextAboveNumbers(header, column) || IsKnown(row[column])
            || header.Request.NamedColumns.Exists(mapping => Header.Same(mapping.Value, row[column]));
        bool IsNumberedLikeThoseBelow(int column) => char.IsAsciiDigit(row[column][^1]) && header.Profile(column).EndInDigits;
        bool SpeaksForData(int column) => !(areLabels && numbers.Contains(column))
            && (Recurs(row, column) || (IsNumberedLikeThoseBelow(column) && !SpeaksForHeader(column)));
        var (forHeader, forData) = (columns.Count(SpeaksForHeader), columns.Count(SpeaksForData));
        int dataAbove = header.Table.Head.Take(header.Index)
            .Count(above => above.Filled.Count(column => Recurs(above, column)) * 2 >= Math.Max(2, columns.Count));

        // The first row of a file is its header more often than not.
        int benefit = header.Index == 0 && forHeader > 0 ? columns.Count / 2 : 0;
        return forData > forHeader + benefit || (dataAbove > 1 && forData > 0);
    }

    private static bool IsTextAboveNumbers(Header header, int column) =>
        header.Row![column] is [_, ..] text && !char.IsAsciiDigit(text[0]) && header.Profile(column).StartWithDigits;
}
