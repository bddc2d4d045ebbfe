using CellFormation.Binding;
using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.SideTables;

/// <summary>Reads the table of <c>work centers from</c> or <c>machines from</c>.</summary>
internal sealed class WorkCenterTable(WorkCenterMap map, DiagnosticBag diagnostics)
{
    private readonly Header header = map.Header;

    /// <summary>The rows, or null after reporting what is wrong.</summary>
    public static WorkCenterReading? Read(DataRequest request, bool listsMembers, DiagnosticBag diagnostics) =>
        DataFaultException.Guard(diagnostics, () =>
    {
        request.AllowOnly("a table of work centers", diagnostics, "machine", "work center", "count", "hours", "price");
        return new WorkCenterTable(WorkCenterChoice.Of(request, listsMembers, diagnostics), diagnostics).Read();
    });

    private WorkCenterReading Read()
    {
        header.Table.NeedResults(map.Name, map.Member, map.Count, map.Hours, map.Price);
        var rows = ReadRows();
        var (counts, hours, prices) = (Numbers(rows, map.Count, "a count"), Hours(rows), Numbers(rows, map.Price, "a price"));
        List<WorkCenterRow> centers = [];
        foreach (var (index, (row, name)) in rows.Index())
        {
            if (counts[index] is { } count && !decimal.IsInteger(count))
            {
                diagnostics.Add(Catalog.BadValue(row.At(map.Count!.Value), "a whole number of machines", null));
            }

            var member = row.At(map.Member ?? -1);
            centers.Add(new(ShopDraft.MachineName(name.Name), name.Span)
            {
                Count = (int?)counts[index],
                Hours = hours[index],
                Price = prices[index],
                Members = member.IsEmpty ? [] : [new(ShopDraft.MachineName(member.Name), member.Span)],
            });
        }

        header.Table.ReportNotes(diagnostics);
        map.ReportDoubts(diagnostics);
        ReportGaps(rows, map.Member is null ? map.Count : null, "one machine");
        ReportGaps(rows, map.Hours, "no limit on its hours");
        string found = Wording.Count(centers.DistinctBy(center => center.Name, Names.Comparer).Count(), "work center");
        string members = map.Member is null
            ? ""
            : $"{Wording.Count(centers.Sum(center => center.Members.Length), "machine")} in ";
        diagnostics.Add(Catalog.DataRead(header.Request, members + found + DataReading.Describe(map.Mapping)));
        return new(centers, map.Mapping, header);
    }

    private List<(Row Row, Field Name)> ReadRows()
    {
        List<(Row Row, Field Name)> rows = [];
        Remarks remarks = new(), alone = new();
        bool namesOnce = map.Member is not null && header.Sample.Count(row => row[map.Name].Length == 0) * 3 > header.Sample.Count
            && map.Name < map.Member;
        foreach (var row in header.Body(diagnostics))
        {
            // A list of members may name each work centre only in its first row, on the left.
            var name = row[map.Name].Length == 0 && namesOnce && rows.Count > 0 ? rows[^1].Name : row.At(map.Name);
            if (header.IsRepeatedBy(row) || Remarks.IsTotal(row.First.Text) || (name.IsEmpty && row[map.Member ?? -1].Length == 0)
                || (row.Filled.Count() == 1 && Remarks.IsNote(row.First.Text)))
            {
                remarks.LeaveOut(row);
            }
            else if (name.IsEmpty)
            {
                alone.LeaveOut(row);
            }
            else if (rows.Count == Limits.Parts)
            {
                throw new DataFaultException(Catalog.PastLimit(name.Span, "rows in a table of work centers", Limits.Parts));
            }
            else if (header.Fits(row, diagnostics))
            {
                rows.Add((row, name));
            }
        }

        remarks.Report("a total, a note or a repeated header", diagnostics);
        alone.Report("a machine without a work center", diagnostics);
        return rows;
    }

    private void ReportGaps(List<(Row Row, Field Name)> rows, int? column, string effect)
    {
        var empty = rows.GroupBy(pair => pair.Name.Name, Names.Comparer)
            .Where(same => column is not null && same.All(pair => StepColumns.IsGap(pair.Row[column.Value]))).ToList();
        if (empty is [var first, ..])
        {
            diagnostics.Add(Catalog.WorkCenterValueMissing(
                first.First().Row.At(column!.Value), header.NameOf(column.Value), empty.ConvertAll(same => same.Key), effect));
        }
    }

    private decimal?[] Hours(List<(Row Row, Field Name)> rows)
    {
        decimal? same = map.Hours is null ? header.Request["hours"]?.Number : null;
        return Array.ConvertAll(
            Numbers(rows, map.Hours, "a number of hours"),
            time => time is null
                ? same
                : NumberColumn.WithoutTrailingZeros(Math.Round(time.Value * map.HoursUnit / 3_600, Limits.Decimals)));
    }

    private decimal?[] Numbers(List<(Row Row, Field Name)> rows, int? column, string what)
    {
        var numbers = new NumberColumn(header.Table);
        var indexes = rows.ConvertAll(pair => pair.Row.At(column ?? -1) is var field && StepColumns.IsGap(field.Text)
            ? -1
            : numbers.Add(field, NumberColumn.WithoutCurrency(column == map.Hours ? field.Text.TrimEnd('h', ' ') : field.Text)));
        var values = numbers.ReadRounded(what, null, diagnostics);
        return [.. indexes.Select(index => index < 0 ? null : values[index])];
    }
}

/// <summary>What a table says of the work centres, and the statements that spell out how it was read.</summary>
internal sealed record WorkCenterReading(List<WorkCenterRow> Rows, ImmutableArray<Stated> Mapping, Header Header)
{
    /// <summary>Routings name machines too, and often have quantities and hours.</summary>
    public bool IsRoutings => Shapes.HoldsRoutings(Header.Table, Header.Request);
}
