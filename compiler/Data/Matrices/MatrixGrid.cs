using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Matrices;

/// <summary>The rows and columns of a matrix that stand for machines and parts, without the margins around them.</summary>
internal sealed class MatrixGrid
{
    private readonly MatrixFrame frame;
    private readonly bool rowsAreParts;
    private readonly DataRequest request;
    private readonly DiagnosticBag diagnostics;
    private readonly List<Row> rows = [];
    private readonly List<int> columns = [];
    private readonly Dictionary<Role, Row> marginRows = [];
    private readonly Dictionary<Role, int> marginColumns = [];
    private readonly int? label;

    public MatrixGrid(Table table, MatrixFrame frame, bool rowsAreParts, DataRequest request, DiagnosticBag diagnostics)
    {
        (this.frame, this.rowsAreParts, this.request, this.diagnostics) = (frame, rowsAreParts, request, diagnostics);
        label = ChooseLabel();
        ReadRows(table);
        ChooseColumns();
        ReportGap();
    }

    public int MachineCount => rowsAreParts ? columns.Count : rows.Count;

    /// <summary>A part with alternative plans has one line for each.</summary>
    public int PartLines => rowsAreParts ? rows.Count : columns.Count;

    public Field this[int machine, int line] => rowsAreParts ? rows[line].At(columns[machine]) : rows[machine].At(columns[line]);

    public Field? MachineLabel(int machine) => rowsAreParts ? frame.HeadingAt(columns[machine]) : RowLabel(machine);

    public Field? PartLabel(int line) => rowsAreParts ? RowLabel(line) : frame.HeadingAt(columns[line]);

    /// <summary>The heading of the column or row that gives the parts' demands or plans, if there is one.</summary>
    public string? MarginName(Role role) => marginColumns.TryGetValue(role, out int column) ? frame.Heading(column)
        : marginRows.TryGetValue(role, out var row) ? row[label!.Value]
        : null;

    public Field? Margin(Role role, int line) => marginColumns.TryGetValue(role, out int column) ? rows[line].At(column)
        : marginRows.TryGetValue(role, out var row) ? row.At(columns[line])
        : null;

    private Field? RowLabel(int row) => label is { } column ? rows[row].At(column) : null;

    private int? ChooseLabel()
    {
        var role = rowsAreParts ? Role.Part : Role.Machine;
        return frame.Labels.Where(column => MarginRole(frame.Heading(column)) is null or Role.Margin).OrderBy(column => (
            !Names.Comparer.Equals(frame.Heading(column), request[role.Keyword()]?.Value),
            frame.Sample.Select(row => row[column]).Where(name => name.Length > 0).Distinct()
                .Count() < Math.Min(2, frame.Sample.Count),
            Headings.Find(role, frame.Heading(column))?.Affix ?? int.MaxValue,
            !frame.HoldsText(column))).Select(column => (int?)column).FirstOrDefault();
    }

    private Role? MarginRole(string name)
    {
        bool Is(Role role, bool isUsual) =>
            request[role.Keyword()] is { } stated && !stated.Is("none") ? Names.Comparer.Equals(stated.Value, name) : isUsual;
        bool isDemand = Headings.Find(Role.Demand, name) is not null;
        return Is(Role.Demand, isDemand) ? Role.Demand
            : Is(Role.Plan, Headings.NamesPlan(name)) ? Role.Plan
            : isDemand || Remarks.IsTotal(name) || Headings.Find(Role.Margin, name) is not null ? Role.Margin
            : null;
    }

    private void ReadRows(Table table)
    {
        int top = frame.Header?.Number + 1 ?? frame.Sample[0].Number, first = frame.FirstEntryColumn, last = top - 1;
        int usual = frame.Header is null ? MatrixFrame.UsualLength(frame.Sample) : frame.Header.Values.Length + frame.Shift;
        bool writesZeros = table.Separator == ' '
            || (table.Separator is not null && frame.Sample.Any(row => row.Values.Skip(first).Contains("0")));
        var remarks = new Remarks();
        long values = 0;
        foreach (var row in table.Rows.Skip(frame.Titles.Count + (frame.Header is null ? 0 : 1))
            .TakeWhile(_ => !diagnostics.IsFull))
        {
            CheckSize(row, values += row.Values.Length);
            if (frame.IsHeaderOfAnother(row))
            {
                diagnostics.Add(Catalog.AnotherTable(row.First));
                break;
            }

            var role = label is { } column ? MarginRole(row[column]) : null;
            if (role is Role.Demand or Role.Plan && !rowsAreParts && marginRows.TryAdd(role.Value, row))
            {
                continue;
            }

            if (role is not null || IsRemark(row, isDetached: row.Number > last + 1 && rows.Count > 0))
            {
                remarks.LeaveOut(row);
                continue;
            }

            bool isLong = table.Separator is not null && (writesZeros || frame.Header is not null) && row.Values.Skip(usual)
                .Any(value => value.Length > 0);
            if (isLong || (writesZeros && row.Values.Length < usual
                && (table.Separator == ' ' || row.Values.Length < frame.Sample[0].Filled.Last() + 1)))
            {
                var whole = row.First.Span.Source.LineAt(0);
                diagnostics.Add(Catalog.RaggedMatrix(whole, row.Values.Length - first, usual - first));
            }

            rows.Add(row);
            last = row.Number;
        }

        remarks.Report("a total or a note", diagnostics);
    }

    private void CheckSize(Row row, long values)
    {
        // A few of the rows and columns may turn out to be margins. The draft counts exactly.
        const int Margins = 100;
        var (machines, parts) = rowsAreParts ? (row.Values.Length, rows.Count) : (rows.Count, row.Values.Length);
        var (what, limit) = machines > Limits.Machines + Margins ? ("machines", Limits.Machines)
            : parts > Limits.Parts + Margins ? ("parts", Limits.Parts)
            : ("values in a matrix", values > Limits.GridValues ? Limits.GridValues : 0);
        if (limit > 0)
        {
            throw new DataFaultException(Catalog.PastLimit(row.First.Span, what, limit));
        }
    }

    private bool IsRemark(Row row, bool isDetached)
    {
        var entries = row.Values.Skip(frame.FirstEntryColumn).Where(value => value.Length > 0);
        if (Remarks.IsTotal(row.First.Text) || (!Entry.IsEntry(row.First.Text) && row.First.Text is ['#', ' ', ..]))
        {
            return true;
        }

        // A label alone is a machine or part that is not used, unless it reads like a note.
        return !entries.Any() ? isDetached || Remarks.IsNote(row.First.Text)
            : !entries.Any(Entry.IsEntry) ? entries.Skip(1).Any() || isDetached || Remarks.IsNote(row.First.Text)
            : label is { } column ? row[column].Length == 0 && (IsSum(row) || entries.All(value => value == "-"))
            : isDetached && !Entry.IsEntry(row.First.Text);
    }

    private bool IsSum(Row row) =>
        rows.Count > 1 && !row.Values.All(Entry.IsBinary) && Enumerable.Range(0, row.Values.Length).Skip(frame.FirstEntryColumn)
            .Take(3).All(column => (Entry.Amount(row[column]) ?? 0) == rows.Count(other => !Entry.IsZero(other[column])));

    /// <summary>
    /// Without labels, and with blanks for zeros, a spacer looks like an unused machine or part, and shifts the numbering.
    /// </summary>
    private void ReportGap()
    {
        int column = Enumerable.Range(1, Math.Max(0, columns.Count - 1))
            .FirstOrDefault(index => columns[index] > columns[index - 1] + 1);
        int row = Enumerable.Range(1, Math.Max(0, rows.Count - 1))
            .FirstOrDefault(index => rows[index].Number > rows[index - 1].Number + 1);
        (Field Next, string? Line) gap = frame.Header is null && column > 0
            && rows.TrueForAll(other => other[columns[column] - 1].Length == 0)
            ? (rows[0].At(columns[column]), Field.ColumnName(columns[column] - 1))
            : label is null && row > 0 ? (rows[row].First, $"row {rows[row].Number - 1}") : default;
        if (gap.Line is not null && rows.Exists(other => columns.Exists(index => other[index].Length == 0)))
        {
            diagnostics.Add(Catalog.EmptyLineLeftOut(gap.Next, gap.Line));
        }
    }

    private void ChooseColumns()
    {
        List<Field> leftOut = [];
        int width = Math.Max(rows.Select(row => row.Values.Length).DefaultIfEmpty().Max(),
            (frame.Header?.Values.Length ?? 0) + frame.Shift);
        for (int column = 0; column < width; column++)
        {
            string heading = frame.Heading(column);
            var role = MarginRole(heading);
            var filled = rows.Find(row => row[column].Length > 0);
            if ((role is Role.Demand or Role.Plan && rowsAreParts && marginColumns.TryAdd(role.Value, column))
                || column < frame.FirstEntryColumn || (heading.Length == 0 && filled is null))
            {
                continue;
            }

            bool isUnnamed = frame.Header is not null && heading.Length == 0 && !marginRows.ContainsKey(Role.Plan)
                && rows.Exists(row => !Entry.IsBinary(row[column])) && frame.Header.Filled.Last() + frame.Shift < column;
            if (role is not null || isUnnamed || (frame.HoldsText(column) && rows.Count(row => !Entry.IsEntry(row[column])) > 1))
            {
                leftOut.Add(heading.Length > 0 ? frame.HeadingAt(column)! : filled!.At(column));
            }
            else
            {
                columns.Add(column);
            }
        }

        if (leftOut.Count > 0)
        {
            diagnostics.Add(Catalog.ColumnsLeftOut(leftOut));
        }
    }
}
