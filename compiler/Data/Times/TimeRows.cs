using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Data.Times;

/// <summary>Reads the times of a routing table's rows. Operations with the same values share one entry.</summary>
internal sealed class TimeRows
{
    private readonly TimeMap map;
    private readonly Header header;
    private readonly TimeTable table;
    private readonly TimeColumn? piece, total, setup;
    private readonly Durations? durations;
    private readonly NumberColumn lots, bases;
    private readonly Dictionary<Entry, int> indexes = [];
    private readonly List<Entry> distinct = [];
    private readonly Remarks withoutTime = new();
    private Row? firstPerLot;
    private int lastLot = -1, lastBase = -1;

    public TimeRows(TimeMap map, Header header, TimeTable table)
    {
        (this.map, this.header, this.table, lots, bases) = (map, header, table, new(header.Table), new(header.Table));
        TimeColumn? Column(Role role) => map.Sources.FirstOrDefault(source => source.Role == role) is { } source
            ? new(source, header, table.FaultsOf(source.IsStated))
            : null;
        (piece, total, setup) = (Column(Role.Time), Column(Role.TotalTime), Column(Role.SetupTime));
        durations = map.Clock is null ? null : new(FaultsOf(Role.Start, Role.End));
    }

    /// <summary>A lot may stand only in the first row of its part, and a base quantity only where the part is named.</summary>
    public void StartRow(Row row, bool continuesPart, bool namesPart)
    {
        int Read(NumberColumn numbers, int? column, int last) =>
            !StepColumns.IsGap(row[column ?? -1]) ? numbers.Add(row.At(column!.Value), TimeBasis.AsNumber(row[column.Value]))
                : continuesPart ? last : -1;
        (lastLot, lastBase) = (Read(lots, map.Lot, lastLot), Read(bases, map.BaseQuantity, namesPart ? -1 : lastBase));
    }

    /// <summary>Returns the operation's index in the <see cref="TimeTable"/>.</summary>
    /// <param name="row">The operation's row.</param>
    /// <param name="endRow">The row of its end: the same, or in a log of starts and ends another, or none.</param>
    /// <param name="slot">Which of the row's machines it is on.</param>
    public int Add(Row row, Row? endRow, Slot slot)
    {
        int duration = map.Clock is var (start, end) && endRow is not null ? durations!.Add(row.At(start), endRow.At(end)) : -1;
        var entry = new Entry(
            piece?.Add(row, slot) ?? -1, total?.Add(row, slot) ?? -1, setup?.Add(row, slot) ?? -1, duration, lastLot, lastBase,
            map.Basis is { } basis && TimeBasis.IsPerLot(header.Headings[basis], row[basis]) == true);
        if (entry is { Piece: < 0, Total: < 0, Duration: < 0 } && (piece ?? total ?? (object?)durations) is not null)
        {
            withoutTime.LeaveOut(row);
        }

        // In a log that has nothing but durations, they have been numbered in the same way already.
        if (duration >= 0 && duration < distinct.Count && distinct[duration] == entry)
        {
            return duration;
        }

        if (!indexes.TryGetValue(entry, out int index))
        {
            indexes[entry] = index = distinct.Count;
            distinct.Add(entry);
            firstPerLot ??= entry.IsPerLot ? row : null;
        }

        return index;
    }

    /// <summary>Fills the table, now that the columns are known as a whole.</summary>
    public void Finish()
    {
        var (pieces, totals, setups, spans) = (piece?.Read(), total?.Read(), setup?.Read(), durations?.Read());
        var lotValues = lots.Read("a lot size", null, FaultsOf(Role.Lot));
        var baseValues = bases.Read("a base quantity", null, FaultsOf(Role.BaseQuantity));
        decimal? everyLot = map.Lot is null ? header.Request["lot"]?.Number : null;
        bool isPerBatch = map.Lot is { } batch && TimeBasis.IsErpNext(header)
            && Headings.Key(header.Headings[batch]) == "batchsize";
        int shown = map.Sources.Count > 0 ? map.Sources[0].Columns[0] : map.Clock!.Value.End;
        var running = FaultsOf(Role.Time, Role.TotalTime, Role.Start, Role.End);
        foreach (var entry in distinct)
        {
            // Systems write 0 where no lot size or base quantity is kept.
            decimal? lot = (entry.Lot < 0 ? everyLot : lotValues[entry.Lot]) is > 0 and var size
                ? Math.Max(size, 0.000001m)
                : null;
            decimal count = entry.Base >= 0 && baseValues[entry.Base] is > 0 and var given ? given : 1;
            count *= isPerBatch ? lot ?? 1 : 1;
            decimal time = entry.Piece < 0 ? 0 : pieces![entry.Piece], ready = entry.Setup < 0 ? 0 : setups![entry.Setup];
            if (entry.IsPerLot && lot is null && running.ErrorCount == 0)
            {
                running.Add(Catalog.TimePerLot(firstPerLot!.At(map.Basis!.Value),
                    header.Request.HowToState("lot 25")));
            }

            table.Add(new OperationTime
            {
                Piece = entry.IsPerLot ? 0 : Math.Min(Limits.Number, TimeText.Quotient(time, count)),
                Total = entry.Total >= 0 ? totals![entry.Total] : entry.Duration >= 0 ? spans![entry.Duration] : null,
                Setup = ready + (entry.IsPerLot ? time : 0),
                Lot = lot,
            });
        }

        withoutTime.Report((first, rows) => Catalog.TimeMissing(first.At(shown), rows), running);
        foreach (var source in map.Sources.Where(source => source.Rival is not null))
        {
            Doubts.ReportRival(header, source.Role, source.Columns[0], source.Rival!.Value, table.FaultsOf(source.IsStated));
        }
    }

    private DiagnosticBag FaultsOf(params Role[] roles) =>
        table.FaultsOf(Array.Exists(roles, role => header.Request[role.Keyword()] is { } mapping && !mapping.Is("none")));

    /// <summary>Each number is an index among the values of its column, or -1.</summary>
    private readonly record struct Entry(int Piece, int Total, int Setup, int Duration, int Lot, int Base, bool IsPerLot);
}
