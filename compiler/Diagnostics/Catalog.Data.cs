using CellFormation.Data;
using CellFormation.Data.Tables;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

// CF03xx: matrices and data files.
internal static partial class Catalog
{
    public static Diagnostic DataRead(DataRequest request, string summary) => Note(300, InputFile.Whole(request.Path),
        $"read {(request.MorePaths.Count > 0 ? $"{Number(request.MorePaths.Count + 1)} files as " : "")}{summary}");

    public static Diagnostic BadMatrixEntry(SourceSpan at) =>
        Error(301, at, $"{Quote(at.Text)} is not a matrix entry",
            "write 1 where the part uses the machine, and 0 or '.' where not");

    public static Diagnostic RaggedMatrix(SourceSpan at, int found, int expected) =>
        Error(302, at, $"this row has {Count(found, "value")}, but the matrix has {Count(expected, "column")}");

    public static Diagnostic MatrixRowCount(SourceSpan at, int rows, int machines) =>
        Error(303, at, $"the matrix has {Count(rows, "row")} for {Count(machines, "declared machine")}",
            "give each machine a row, or start each row with its machine's name");

    public static Diagnostic BadListNumber(Field at, string kind, int count) =>
        Error(304, at.Span, $"{at.Place}: {Quote(at.Text)} is not a {kind} number from 1 to {count}",
            "the first line gives the numbers of machines and parts");

    public static Diagnostic MissingListRows(SourceSpan at, IEnumerable<string> machines) =>
        Error(305, at, $"the list has no line for machine {List(machines)}",
            "the file may be cut short; an unused machine needs a line with its number alone");

    public static Diagnostic MappingDoesNotApply(SourceSpan at, string shape) =>
        Error(306, at, $"this statement does not apply to {shape}");

    public static Diagnostic BadWorkbook(SourceSpan at, string cause) =>
        Error(307, at, $"cannot read this file as a workbook: {cause}",
            "open it in a spreadsheet program and save it as .xlsx or .csv");

    public static Diagnostic AmbiguousSheet(SourceSpan at, IReadOnlyList<string> sheets, string statement) =>
        Error(308, at, $"sheets {List(sheets.Select(Quote))} could each be the one to read", $"to choose one, {statement}");

    public static Diagnostic ColumnsUnknown(
        Field header, IReadOnlyList<string> roles, string? cause, IReadOnlyList<string> headings, string hint) =>
        Error(309, header.Span, $"{InSheet(header)}cannot tell which column holds the {string.Join(" and which the ", roles)}; "
            + $"{(cause is null ? "" : $"{cause}; ")}{Columns(headings)}", hint);

    public static Diagnostic UnknownColumn(SourceSpan at, string name, IReadOnlyList<string> headings) =>
        Error(310, at, $"there is no column {Quote(name)}; {Columns(headings)}").Suggest(name, headings);

    public static Diagnostic RivalColumn(Field at, string role, string taken, string rival, string statement) =>
        Warning(311, at.Span, $"{InSheet(at)}{Quote(taken)} is read as the {role}, but {Quote(rival)} could be meant",
            $"if it is, {statement}");

    public static Diagnostic BadValue(Field at, string expected, string? hint) =>
        Error(312, at.Span, $"{at.Place}: {Quote(at.Text)} is not {expected}", hint);

    public static Diagnostic ValueMissing(Field at, string what) =>
        Error(313, at.Span, $"{at.Place}: the name of the {what} is missing");

    public static Diagnostic RepeatedLabel(Field at, string what, Field first) =>
        Error(314, at.Span, $"{at.Place}: {what} appears twice").Also(first.Span, "it first appears here");

    public static Diagnostic RaggedRow(Field at, int found, int expected) =>
        Error(315, at.Span, $"row {at.Row.Number} has {Count(found, "value")}, but the header has {Number(expected)}",
            "a value that contains the separator must stand in double quotes");

    public static Diagnostic UnclosedValue(SourceSpan at) =>
        Error(316, at, "this quote is not closed, so the rows below would become part of one value", "close it, or take it out");

    public static Diagnostic RowsLeftOut(Field first, IReadOnlyList<int> rows, string reason) =>
        Warning(317, first.Span, InSheet(first)
            + $"{Rows(rows)} {(rows.Count == 1 ? "is" : "are each")} left out as {reason}");

    public static Diagnostic ColumnsLeftOut(IReadOnlyList<Field> columns) =>
        Warning(318, columns[0].Span,
            $"{InSheet(columns[0])}{List(columns.Select(at => $"{Field.ColumnName(at.Column)} ({Quote(at.Text)})"))} "
            + $"{(columns.Count == 1 ? "is" : "are")} left out of the matrix as a total or a note");

    public static Diagnostic AmbiguousNumber(Field at, decimal taken, decimal other) =>
        Warning(319, at.Span, FormattableString.Invariant(
            $"{at.Place}: {Quote(at.Text)} is read as {taken:0.###}, but could mean {other:0.###}"),
            "the whole column is read in this way; if that is wrong, save it without thousands separators or with two decimals");

    public static Diagnostic DemandsDiffer(Field at, string part, Field first) =>
        Error(320, at.Span,
            $"{at.Place}: part {Quote(part)} has demand {at.Text} here, but {first.Text} in row {first.Row.Number}",
            "a part has one demand; to add up its rows, read them with 'demand from'");

    public static Diagnostic DemandUnused(Field at, string heading, string part, Field first, string statement) =>
        Warning(321, at.Span,
            $"{Quote(heading)} is not used as the demand: part {Quote(part)} has {first.Text} in row {first.Row.Number}, "
            + $"but {at.Text} in {at.Place}",
            $"each part has demand 1; take volumes from a forecast with 'demand from', or {statement}");

    public static Diagnostic DemandMissing(Field at, string heading, IReadOnlyList<string> parts) =>
        Warning(322, at.Span, $"{InSheet(at)}{Quote(heading)} is empty for {Parts(parts)}", "such a part has demand 1");

    public static Diagnostic OrderUnknown(Field at, IReadOnlyList<string> parts, string cause, string? hint) =>
        Warning(323, at.Span, $"{InSheet(at)}the order of operations is unknown for {Parts(parts)}: {cause}", hint);

    public static Diagnostic MatrixOfAmounts(Field at, string? hint) =>
        Warning(324, at.Span,
            $"{at.Place}: {Quote(at.Text)} and the other numbers are not operation numbers, so each is read as 1", hint);

    public static Diagnostic MatrixSizeDiffers(Field sizes, int machines, int parts) =>
        Error(325, sizes.Span, $"the matrix below these sizes has {Count(machines, "machine")} and {Count(parts, "part")}",
            "the file may be cut short");

    public static Diagnostic NoForecast(SourceSpan at, IReadOnlyList<string> parts) =>
        Warning(326, at, $"there is no forecast for {Parts(parts)}", "such a part has demand 0");

    public static Diagnostic ForecastWithoutRouting(Field first, IReadOnlyList<string> parts) =>
        Warning(327, first.Span, $"{InSheet(first)}there is a forecast but no routing for {Parts(parts)}",
            "such a forecast is not used");

    public static Diagnostic ForecastUnrelated(SourceSpan at, string heading, string part, string? statement) =>
        Error(328, at, $"{Quote(heading)} names none of the shop's parts, such as {Quote(part)}",
            statement is null ? "if another column does, name it with 'part'" : $"another column does, so {statement}");

    public static Diagnostic DemandGivenTwice(SourceSpan at, SourceSpan forecast) =>
        Error(329, at, "the demand is given both here and by a forecast", "take one of them out")
            .Also(forecast, "the forecast is named here");

    public static Diagnostic AnotherTable(Field first) =>
        Warning(330, first.Span,
            $"{InSheet(first)}another table starts in row {first.Row.Number}, so the rows from there on are left out");

    public static Diagnostic EmptyLineLeftOut(Field next, string line) =>
        Warning(331, next.Span,
            $"{InSheet(next)}empty rows and columns, such as {line}, get no number in a matrix without labels",
            "if one stands for an unused machine or part, write a 0 in it");

    public static Diagnostic NearName(Field at, string kind, string name, string earlier) =>
        Warning(332, at.Span, $"{InSheet(at)}{Quote(name)} and {Quote(earlier)} are read as two {kind}s",
            "if they are one, spell them alike");

    private static string InSheet(Field at) => at.Row.Origin.Sheet is { } sheet ? $"sheet {Quote(sheet)}: " : "";

    private static string Rows(IReadOnlyList<int> rows) =>
        $"{(rows.Count == 1 ? "row" : "rows")} {List(rows.Select(row => $"{row}"))}";

    private static string Parts(IReadOnlyList<string> parts) =>
        $"{(parts.Count == 1 ? "part" : "parts")} {List(parts.Select(Quote))}";

    private static string Columns(IReadOnlyList<string> headings) =>
        headings.Count == 0 ? "the table has no header" : $"the columns are {List(headings.Select(Quote), most: 40)}";
}
