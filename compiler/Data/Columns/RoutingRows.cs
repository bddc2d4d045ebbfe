using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Columns;

/// <summary>Reads the rows of a routing table into a shop. A row that names no part continues the part above it.</summary>
internal sealed class RoutingRows
{
    private readonly ColumnMap map;
    private readonly DiagnosticBag diagnostics;
    private readonly PlanRows plans;
    private readonly bool hasUnnamedPlans;
    private readonly Remarks remarks = new(), withoutMachine = new();
    private readonly Dictionary<PartDraft, bool> isDetached = [];
    private PartDraft? part;
    private string planName = "";
    private int lastRow, lastDataRow;

    public RoutingRows(ColumnMap map, DiagnosticBag diagnostics)
    {
        (this.map, this.diagnostics, Shop) = (map, diagnostics, new(map.Header.Request, diagnostics));
        var header = map.Header;
        Demands = map.Demand is { } demand ? new(header.Table, header.NameOf(demand), header.Request) : null;
        plans = new(map, Shop, diagnostics);

        // An empty plan is the main one where parts start with it. Otherwise it continues the plan above.
        hasUnnamedPlans = header.Sample.Where(row => row[map.Part].Length > 0 && row[map.Machine ?? -1].Length > 0)
            .DistinctBy(row => row[map.Part]).Any(row => row[map.Plan ?? -1].Length == 0);
    }

    public ShopDraft Shop { get; }

    public DemandColumn? Demands { get; }

    /// <summary>The statements for the times and costs that were read.</summary>
    public IEnumerable<(string Keyword, string Value)> FurtherMapping => plans.Mapping;

    /// <param name="row">A row below the header.</param>
    /// <param name="endRow">The row that says when its operation ended, if any does.</param>
    public void Read(Row row, Row? endRow)
    {
        var (name, machines) = (row.At(map.Part), row.At(map.Machine ?? map.Route ?? map.Steps[0]));
        bool isEmpty = StepColumns.IsGap(machines.Text) && Array.TrueForAll(map.Steps, column => StepColumns.IsGap(row[column]));
        if (IsRemark(row, name, machines, isEmpty))
        {
            remarks.LeaveOut(row);
        }
        else if (map.ListsParts && !isEmpty)
        {
            foreach (string listed in name.Text.Split(
                [',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            {
                plans.Add(Shop.Part(listed, name), planName, row, endRow);
            }
        }
        else if (map.RunsOn || map.Header.Fits(row, diagnostics))
        {
            Read(row, endRow, name, machines, isEmpty);
        }

        lastRow = row.Number;
    }

    /// <summary>
    /// A name that never got a machine is a part all the same, unless it reads like a note or stands apart at the end.
    /// </summary>
    public void Finish()
    {
        foreach (var unrouted in Shop.Parts.Where(part => part.Plans.Count == 0))
        {
            var row = unrouted.At.Row;
            if (Remarks.IsNote(unrouted.Name)
                || (row.Number > lastDataRow && isDetached.GetValueOrDefault(unrouted) && row.Filled.Count() == 1))
            {
                remarks.LeaveOut(row);
            }
            else
            {
                unrouted.Add("", unrouted.At);
            }
        }

        remarks.Report("a total, a note or a repeated header", diagnostics);
        withoutMachine.Report("an operation without a machine", diagnostics);
        plans.Finish();
    }

    private bool IsRemark(Row row, Field name, Field machines, bool isEmpty) =>
        map.Header.IsRepeatedBy(row)
        || (isEmpty ? name.Text is "" or "-" && !HasDetails(row) : name.IsEmpty && Remarks.IsTotal(machines.Text))
        || ((isEmpty || !machines.Text.AsSpan().ContainsAnyExceptInRange('0', '9')) && Remarks.IsTotal(row.First.Text))
        || (row.Number > lastRow + 1 && name.Text.EndsWith(':') && Remarks.IsNote(name.Text[..^1]))
        || (map.Header.Table.Separator == ' ' && row.Values.Length != map.Header.Row?.Values.Length
            && Remarks.IsNote(row.First.Text));

    private bool HasDetails(Row row) => row[map.Plan ?? -1].Length > 0 || SequenceColumn.IsKey(row[map.Sequence ?? -1]);

    private void Read(Row row, Row? endRow, Field name, Field machines, bool isEmpty)
    {
        var previous = part;
        part = name.IsEmpty || name.Text is "\"" or "〃" ? part : Shop.Part(name.Text, name);
        if (part is null)
        {
            diagnostics.Add(Catalog.ValueMissing(name, "part"));
            return;
        }

        bool continuesPlan = part == previous && map.Machine is not null && (name.IsEmpty || !hasUnnamedPlans);
        planName = row[map.Plan ?? -1] is [_, ..] given ? given : continuesPlan ? planName : "";
        if (map.Demand is { } demand && !(isEmpty && Remarks.IsNote(name.Text)))
        {
            Demands!.Add(part, row.At(demand));
        }

        plans.Times?.StartRow(row, continuesPart: part == previous);
        if (!isEmpty)
        {
            lastDataRow = row.Number;
            plans.Add(part, planName, row, endRow);
        }
        else if (part.At.Row != name.Row || row[map.Sequence ?? -1].Length > 0 || machines.Text is "NA")
        {
            // A part's first row may only head its operations. But "NA" there could be the code of a machine.
            withoutMachine.LeaveOut(row);
        }
        else
        {
            isDetached[part] = row.Number > lastRow + 1
                || (lastRow > lastDataRow && (previous is null || isDetached.GetValueOrDefault(previous, true)));
        }
    }
}
