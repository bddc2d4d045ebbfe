using CellFormation.Data.Columns;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Times;

/// <summary>Finds statements about times that cannot be followed, and tables whose times would count too often.</summary>
internal static class TimeMapCheck
{
    public static void Check(this TimeMap? times, ColumnMap map, TimeTable table, DiagnosticBag diagnostics)
    {
        var (header, request) = (map.Header, map.Header.Request);
        Mapping? Stated(string keyword) => request[keyword] is { } mapping && !mapping.Is("none") ? mapping : null;
        void Refuse(string keyword, bool cannot, string where) =>
            diagnostics.AddRange(cannot && Stated(keyword) is { } mapping
                ? [Catalog.MappingDoesNotApply(mapping.Span, where)]
                : []);

        bool hasClock = times?.Clock is not null;
        Refuse("start", !hasClock
            && map.Machine is not null, "a table with no 'end' column; to order the rows by it, use 'sequence'");
        Refuse("end", !hasClock && map.Machine is not null, "a table with no 'start' column");
        Refuse("total time", hasClock, "a table whose 'start' and 'end' give the total time");
        Refuse("lot", times is null, "a table without times");
        Refuse("base quantity", times?.BaseQuantity is null, "a table without a 'time' for each piece");
        if (Stated("lot") is { Number: <= 0 or > Limits.Number } lot)
        {
            diagnostics.Add(Catalog.MappingDoesNotApply(
                lot.Span, $"any table: a lot is above 0, and at most {Wording.Number(Limits.Number)}"));
        }

        // Without operation numbers, the rows of a part's second order look like further operations.
        if (times?.Sources.FirstOrDefault(source => source.Role == Role.Time) is { } piece
            && map is { Machine: not null, Sequence: null }
            && header.Find(Role.Order, guess => !map.Uses(guess.Column) && !header.IsStated(guess.Column)) is { } order
            && header.Sample.Where(row => row[map.Part].Length > 0).GroupBy(row => (row[map.Part], row[map.Plan ?? -1]))
                .Select(rows => rows.FirstOrDefault(row => row[order] != rows.First()[order]))
                .FirstOrDefault(row => row is not null) is { } again)
        {
            table.FaultsOf(piece.IsStated).Add(Catalog.TimesOfSeveralOrders(
                again.At(order), again[map.Part], request.HowToState($"total time {piece.Statement(header)}")));
        }
    }
}
