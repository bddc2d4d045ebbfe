using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Times;

/// <summary>
/// The times between the starts and ends of an event log. The whole log shows whether days or months come first.
/// </summary>
internal sealed class Durations(DiagnosticBag diagnostics)
{
    private const long Unreadable = long.MinValue;

    private readonly Dictionary<long, int> indexes = [];
    private readonly List<Span> distinct = [];

    /// <summary>Returns the index in the result of <see cref="Read"/>, or -1 if the start or the end is missing.</summary>
    public int Add(Field start, Field end)
    {
        if (Columns.StepColumns.IsGap(start.Text) || Columns.StepColumns.IsGap(end.Text))
        {
            return -1;
        }

        var (from, to) = (Timestamp.Parse(start.Text), Timestamp.Parse(end.Text));
        bool hasOneDate = Math.Max(from.DayFirst, from.MonthFirst) < TimeSpan.TicksPerDay
            != Math.Max(to.DayFirst, to.MonthFirst) < TimeSpan.TicksPerDay;
        if (!from.IsValid || !to.IsValid || hasOneDate)
        {
            diagnostics.AddRange(diagnostics.IsFull
                ? []
                : [Catalog.BadValue(from.IsValid ? end : start, "a date and time", null)]);
            return -1;
        }

        long Length(bool isDayFirst) =>
            Math.Min(from.Read(isDayFirst), to.Read(isDayFirst)) < 0 ? Unreadable : to.Read(isDayFirst) - from.Read(isDayFirst);
        var (dayFirst, monthFirst) = (Length(isDayFirst: true), Length(isDayFirst: false));
        if (!indexes.TryGetValue(dayFirst, out int index) || distinct[index].MonthFirst != monthFirst)
        {
            indexes[dayFirst] = index = distinct.Count;
            distinct.Add(new(start, end, dayFirst, monthFirst));
        }

        return index;
    }

    /// <summary>The durations in seconds. One that is reported as bad is 0.</summary>
    public decimal[] Read()
    {
        int dayFaults = distinct.Count(span => span.DayFirst < 0), monthFaults = distinct.Count(span => span.MonthFirst < 0);
        if (dayFaults == 0 && monthFaults == 0 && distinct.Find(span => span.DayFirst != span.MonthFirst) is { } doubtful)
        {
            diagnostics.Add(Catalog.BadValue(
                doubtful.End, "a clear date: its day and month could be swapped", "write dates as 2025-03-31"));
        }

        var seconds = new decimal[distinct.Count];
        for (int index = 0; index < seconds.Length && !diagnostics.IsFull; index++)
        {
            var span = distinct[index];
            long ticks = dayFaults <= monthFaults ? span.DayFirst : span.MonthFirst;
            seconds[index] = NumberColumn.WithoutTrailingZeros((decimal)Math.Max(0, ticks) / TimeSpan.TicksPerSecond);
            if (ticks < 0 || seconds[index] > Limits.Number)
            {
                diagnostics.Add(ticks == Unreadable ? Catalog.BadValue(span.End, "a date like the others in its column", null)
                    : ticks < 0 ? Catalog.EndBeforeStart(span.End, span.Start)
                    : Catalog.BadValue(span.End, $"within {Wording.Number(Limits.Number)} seconds of its start", null));
            }
        }

        return seconds;
    }

    private sealed record Span(Field Start, Field End, long DayFirst, long MonthFirst);
}
