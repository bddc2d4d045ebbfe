using CellFormation.Data.Tables;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

// CF0360 to CF0379: choosing a reading, and combining tables.
internal static partial class Catalog
{
    public static Diagnostic NotRoutings(Field at, string what, string hint) =>
        Error(360, at.Span, $"{InSheet(at)}this seems to be {what}", hint);

    public static Diagnostic ValuesSpeakAgainst(Field at, string column, string role, string cause, string? statement) =>
        Warning(361, at.Span, $"{InSheet(at)}{Quote(column)} is read as the {role}, but {cause}",
            statement is null ? null : $"if that is wrong, {statement}");

    public static Diagnostic RevisionsAsPlans(Field at, string column, string part) =>
        Warning(362, at.Span,
            $"{at.Place}: part {Quote(part)} has several values of {Quote(column)}, which are read as alternative plans",
            "if only one is in use, export only that, or keep its rows with 'where'");

    public static Diagnostic BadSeparator(SourceSpan at) =>
        Error(363, at, "a separator is one character of ASCII, and not a letter, a digit or a quote",
            "write it in quotes, or write 'separator tab' or 'separator space'");

    public static Diagnostic ColumnsDiffer(
        Field header, string firstFile, IReadOnlyList<string> missing, IReadOnlyList<string> extra) =>
        Error(364, header.Span, $"{InSheet(header)}this file does not have the columns of '{firstFile}'"
            + (missing.Count > 0 ? $"; it lacks {List(missing.Select(Quote))}" : "")
            + (extra.Count > 0 ? $"; it adds {List(extra.Select(Quote))}" : ""),
            "several files are read as one table; to add another table's columns, use 'join'");

    public static Diagnostic FilterKeepsNothing(SourceSpan at, string column, IReadOnlyList<string> values) =>
        Error(365, at, $"this keeps no row; {ValuesOf(column, values)}");

    public static Diagnostic FilterValueUnmet(SourceSpan at, string value, string column, IReadOnlyList<string> values) =>
        Warning(366, at, $"no row has {Quote(value)}; {ValuesOf(column, values)}").Suggest(value, values);

    public static Diagnostic NoMatch(Field first, string table, IReadOnlyList<int> rows) =>
        Warning(367, first.Span, $"{InSheet(first)}{Rows(rows)} {(rows.Count == 1 ? "has" : "have")} no match in {Quote(table)}, "
            + $"and {(rows.Count == 1 ? "is" : "are")} left out; the first looks for {Quote(first.Name)}");

    public static Diagnostic SeveralMatches(Field at, string table, IReadOnlyList<Field> matches) =>
        Error(368, at.Span,
            $"{at.Place}: {Quote(at.Name)} matches {Rows([.. matches.Select(match => match.Row.Number)])} of {Quote(table)}",
            "a row may have one match; add a key after 'on', keep one with 'where', or start from the other table")
            .Also(matches[1].Span, "this is the second match");

    public static Diagnostic JoinMatchesNothing(SourceSpan at, string table, Field? first, IEnumerable<string> keys) =>
        Error(369, at, $"no row is left after the join with {Quote(table)}"
            + (first is { } field
                ? $": row {field.Row.Number} looks for {Quote(field.Name)}, "
                    + $"but the keys there start with {List(keys.Select(Quote))}"
                : ""),
            "if the headings differ, name both: on \"Operation\" = \"Name\"");

    public static Diagnostic FormulaNeeded(Field first) =>
        Error(370, first.Span, $"{first.Place}: this formula has no saved result, and its column is needed", HowToCalculate);

    public static Diagnostic FormulaUnread(Field first, string heading) =>
        Warning(371, first.Span, $"{first.Place}: formulas in {Quote(heading)} have no saved result, so they are read as empty",
            HowToCalculate);

    public static Diagnostic MatrixNotClosed(Field at) =>
        Error(372, at.Span, "the matrix that starts here does not end", "the file may be cut short");

    public static Diagnostic BadJob(Field at, bool isFlexible, int machines) =>
        Error(373, at.Span, $"row {at.Row.Number} is not a job of this shop", isFlexible
            ? $"a job gives its number of operations, and for each its number of choices and then "
                + $"each machine, up to {machines}, with its time"
            : $"a job gives a machine, up to {machines}, and a time for each operation");

    public static Diagnostic JobCountDiffers(Field sizes, int jobs) =>
        Error(374, sizes.Span, $"this line promises {sizes.Text} jobs, but the file has {Number(jobs)}",
            "the file may be cut short");

    public static Diagnostic SheetsToJoin(Field header, string other, string statement) =>
        Error(375, header.Span, $"{InSheet(header)}the machines are here, but the parts are on sheet {Quote(other)}",
            $"to join the two, {statement}");

    private const string HowToCalculate = "open the workbook in a spreadsheet program and save it again";

    private static string ValuesOf(string column, IReadOnlyList<string> values) =>
        values.Count == 0 ? "the table has no rows" : $"{Quote(column)} has {List(values.Select(Quote), most: 20)}";
}
