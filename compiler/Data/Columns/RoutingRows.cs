using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Columns;

/// <summary>Reads the rows of a routing table into a shop. A row that names no part continues the part above it.</summary>
internal sealed class RoutingRows
{
    private readonly ColumnMap map;
    private readonly DiagnosticBag diagnostics;
    private readonly bool hasUnnamedPlans, isBill;
    private readonly Remarks remarks = new(), withoutMachine = new(), components = new();
    private readonly Dictionary<PartDraft, bool> isDetached = [];
    private PartDraft? part;
    private string planName = "";
    private int lastRow, lastDataRow;

    public RoutingRows(ColumnMap map, DiagnosticBag diagnostics)
    {
        (this.map, this.diagnostics, Shop) = (map, diagnostics, new(map.Header.Request, diagnostics));
        var header = map.Header;
        Demands = map.Demand is { } demand ? new(header.Table, header.NameOf(demand), header.Request) : null;
        isBill = OptionalColumns.IsBillOfMaterial(map);
        Plans = new(map, Shop, diagnostics);

        // An empty plan is the main one where parts start with it. Otherwise it continues the plan above.
        hasUnnamedPlans = header.Sample.Where(row => row[map.Part].Length > 0 && row[map.Machine ?? -1].Length > 0)
            .DistinctBy(row => row[map.Part]).Any(row => row[map.Plan ?? -1].Length == 0);
    }

    public ShopDraft Shop { get; }

    public DemandColumn? Demands { get; }

    public PlanRows Plans { get; }

    /// <param name="row">A row below the header.</param>
    /// <param name="endRow">The row that says when its operation ended, if any does.</param>
    public void Read(Row row, Row? endRow)
    {
        var (name, machines) = (row.At(map.Part), row.At(map.FirstMachine));
        bool isEmpty = StepColumns.IsGap(machines.Text) && Array.TrueForAll(map.Steps, column => StepColumns.IsGap(row[column]));
        if (IsRemark(row, name, machines, isEmpty))
        {
            (isEmpty && name.IsEmpty && isBill && !Remarks.IsNote(row.FirstText) ? components : remarks).LeaveOut(row);
        }
        else if (map.ListsParts && !isEmpty)
        {
            foreach (string listed in name.Text.Split(
                [',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            {
                Plans.Add(Shop.Part(listed, name), planName, row, endRow);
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
        components.Report("a component with no operation beside it", diagnostics);
        withoutMachine.Report("an operation without a machine", diagnostics);
        Plans.Finish();
    }

    private bool IsRemark(Row row, Field name, Field machines, bool isEmpty) =>
        map.Header.IsRepeatedBy(row)
        || (isEmpty ? name.Text is "" or "-" && !HasDetails(row) : name.IsEmpty && Remarks.IsTotal(machines.Text))
        || ((isEmpty || !machines.Text.AsSpan().ContainsAnyExceptInRange('0', '9')) && Remarks.IsTotal(row.FirstText))
        || (row.Number > lastRow + 1 && name.Text.EndsWith(':') && Remarks.IsNote(name.Text[..^1]))
        || (map.Header.Table.Separator == ' ' && row.Values.Length != map.Header.Row?.Values.Length
            && Remarks.IsNote(row.FirstText));

    private bool HasDetails(Row row) => row[map.Plan ?? -1].Length > 0 || SequenceColumn.IsKey(row[map.Sequence ?? -1]);

    private void Read(Row row, Row? endRow, Field name, Field machines, bool isEmpty)
    {
        var previous = part;
        part = name.IsEmpty || name.Text is "\"" or "〃" ? part : Shop.Part(name.Name, name);

        // An empty part in a joined table continues nothing.
        if (part is null || (name.IsEmpty && name.Row.Origin != row.Origin))
        {
            diagnostics.Add(Catalog.ValueMissing(name, "part"));
            return;
        }

        bool continuesPlan = part == previous && map.Machine is not null && (name.IsEmpty || !hasUnnamedPlans);
        planName = row.At(map.Plan ?? -1).Name is [_, ..] given ? given : continuesPlan ? planName : "";
        if (map.Demand is { } demand && !(isEmpty && Remarks.IsNote(name.Text)))
        {
            Demands!.Add(part, row.At(demand));
        }

        Plans.Times?.StartRow(row, continuesPart: part == previous, namesPart: !name.IsEmpty);
        if (!isEmpty)
        {
            lastDataRow = row.Number;
            Plans.Add(part, planName, row, endRow);
        }
        else if (part.At.Row.Number != row.Number || row[map.Sequence ?? -1].Length > 0 || machines.Text is "NA")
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
