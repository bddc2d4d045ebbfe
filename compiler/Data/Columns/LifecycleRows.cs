using CellFormation.Data.Tables;
using CellFormation.Data.Times;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Columns;

/// <summary>Makes one operation of the scheduled, start and complete rows that an event log has for it.</summary>
internal sealed class LifecycleRows(ColumnMap map, DiagnosticBag diagnostics)
{
    private readonly int order = map.Header.Find(Role.Order) ?? -1, clock = map.Header.Find(Role.Start) ?? -1;
    private readonly int activity = map.FindFree(Role.Machine, guess => guess.Fit.IsVague) ?? map.Header.ColumnOf("concept:name")
        ?? map.Machine!.Value;

    private enum Stage
    {
        Unknown,
        Announced,
        Started,
        Ended,
    }

    /// <summary>
    /// Whether a column has starts and ends, and little else. A work order's "Status" has those words too, but there a started
    /// operation has no second row for its end.
    /// </summary>
    public static bool HoldsTransitions(ColumnMap map, int column)
    {
        var header = map.Header;
        var stages = header.Profile(column).Distinct.ConvertAll(StageOf);
        if (!stages.Contains(Stage.Started) || !stages.Contains(Stage.Ended)
            || stages.Count(stage => stage == Stage.Unknown) * 2 >= stages.Count)
        {
            return false;
        }

        int order = header.Find(Role.Order) ?? -1;
        List<string> Visits(Stage stage) => [.. header.Sample.Where(row => StageOf(row[column]) == stage)
            .Select(row => $"{row[order]}\n{row[map.Part]}\n{row[map.Machine!.Value]}")];
        var (started, ended) = (Visits(Stage.Started), Visits(Stage.Ended));
        return Headings.StartsWith(header.Headings[column], "lifecycle") || started.Count(ended.Contains) * 2 > started.Count;
    }

    /// <summary>
    /// Each operation's row, with the row of its end. That is null if the log has only the start or only the end.
    /// </summary>
    public IEnumerable<(Row Row, Row? End)> Operations(IEnumerable<Row> rows)
    {
        OrderedDictionary<string, List<Row>> waiting = [];
        Dictionary<string, Row?> announced = [];
        foreach (var row in rows)
        {
            var stage = StageOf(row[map.Lifecycle!.Value]);
            string key = $"{row[order]}\n{row[map.Part]}\n{row[activity]}";
            if (stage == Stage.Announced)
            {
                announced.TryAdd(key, row);
                continue;
            }

            announced[key] = null;
            var open = waiting.TryGetValue(key, out var known) ? known : waiting[key] = [];
            if (stage == Stage.Unknown)
            {
                yield return (row, null);
            }
            else if (open.FindIndex(other => stage == Stage.Ended
                ? AreOneOperation(other, row)
                : AreOneOperation(row, other)) is >= 0 and var index)
            {
                var (start, end) = stage == Stage.Ended ? (open[index], row) : (row, open[index]);
                open.RemoveAt(index);
                yield return (WithMachine(start, end), end);
            }
            else
            {
                open.Add(row);
            }
        }

        foreach (var row in waiting.Values.SelectMany(open => open))
        {
            yield return (row, null);
        }

        var undone = new Remarks();
        announced.Values.OfType<Row>().ToList().ForEach(undone.LeaveOut);
        undone.Report("an operation that was planned but never started", diagnostics);
    }

    private static Stage StageOf(string transition) => Headings.Key(transition) switch
    {
        "schedule" or "scheduled" or "assign" or "assigned" or "reassign" or "queued" or "released" or "withdraw" =>
            Stage.Announced,
        "start" or "started" or "begin" or "resume" or "resumed" or "inprogress" => Stage.Started,
        "complete" or "completed" or "end" or "finish" or "finished" or "stop" or "success" or "failure" or "suspend"
            or "suspended" or "abort" or "ateabort" => Stage.Ended,
        _ => Stage.Unknown,
    };

    // The rows need not be in the order of their times, so an end may come first.
    private bool AreOneOperation(Row start, Row end)
    {
        var (machine, from, to) = (map.Machine!.Value, Timestamp.Parse(start[clock]), Timestamp.Parse(end[clock]));
        return StageOf(start[map.Lifecycle!.Value]) == Stage.Started && StageOf(end[map.Lifecycle.Value]) == Stage.Ended
            && (start[machine] == end[machine] || start[machine].Length == 0 || end[machine].Length == 0)
            && (from.DayFirst <= to.DayFirst || from.MonthFirst <= to.MonthFirst || start.Number < end.Number);
    }

    private Row WithMachine(Row start, Row end) => start[map.Machine!.Value].Length > 0
        ? start
        : start.Of([.. map.Header.Columns.Select(column => (column == map.Machine ? end : start).At(column))]);
}
