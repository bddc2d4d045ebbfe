using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Columns;

/// <summary>Reads the rows of a routing table into a shop. A row that names no part continues the part above it.</summary>
internal sealed class RoutingRows
{
    private readonly ColumnMap map;
    private readonly DiagnosticBag diagnostics;
    private readonly SequenceColumn? sequence;
    private readonly RouteSplitter? splitter;
    private readonly bool padsWithZeros, followsRows, hasUnnamedPlans;
    private readonly Remarks remarks = new(), withoutMachine = new();
    private readonly Dictionary<PartDraft, bool> isDetached = [];
    private PartDraft? part;
    private string planName = "";
    private int lastRow, lastDataRow;

    public RoutingRows(ColumnMap map, DiagnosticBag diagnostics)
    {
        (this.map, this.diagnostics, Shop) = (map, diagnostics, new(diagnostics));
        var header = map.Header;
        Demands = map.Demand is { } demand ? new(header.Table, header.NameOf(demand), header.Request) : null;
        sequence = map.Sequence is null ? null : new(header.Request);
        splitter = map.Route is { } route ? new(header.Body(null).Select(row => row[route])) : null;
        padsWithZeros = StepColumns.PadsWithZeros(header.Sample, map.Steps);
        followsRows = header.Request["sequence"]?.Is("rows") == true;

        // An empty plan is the main one where parts start with it. Otherwise it continues the plan above.
        hasUnnamedPlans = header.Sample.Where(row => row[map.Part].Length > 0 && row[map.Machine ?? -1].Length > 0)
            .DistinctBy(row => row[map.Part]).Any(row => row[map.Plan ?? -1].Length == 0);
    }

    public ShopDraft Shop { get; }

    public DemandColumn? Demands { get; }

    public void Read(Row row)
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
                AddMachines(Shop.Part(listed, name), row, machines);
            }
        }
        else if (RunsOn || map.Header.Fits(row, diagnostics))
        {
            Read(row, name, machines, isEmpty);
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
        sequence?.Sort(Shop, diagnostics);
    }

    /// <summary>Whether the steps may run past the last heading.</summary>
    private bool RunsOn => map.Steps is [.., var last] && map.Header.Headings.Skip(last + 1).All(heading => heading.Length == 0);

    private bool IsRemark(Row row, Field name, Field machines, bool isEmpty) =>
        map.Header.IsRepeatedBy(row)
        || (isEmpty ? name.Text is "" or "-" && !HasDetails(row) : name.IsEmpty && Remarks.IsTotal(machines.Text))
        || ((isEmpty || !machines.Text.AsSpan().ContainsAnyExceptInRange('0', '9')) && Remarks.IsTotal(row.First.Text))
        || (row.Number > lastRow + 1 && name.Text.EndsWith(':') && Remarks.IsNote(name.Text[..^1]))
        || (map.Header.Table.Separator == ' ' && row.Values.Length != map.Header.Row?.Values.Length
            && Remarks.IsNote(row.First.Text));

    private bool HasDetails(Row row) => row[map.Plan ?? -1].Length > 0 || SequenceColumn.IsKey(row[map.Sequence ?? -1]);

    private void Read(Row row, Field name, Field machines, bool isEmpty)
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

        if (!isEmpty)
        {
            lastDataRow = row.Number;
            AddMachines(part, row, machines);
        }
        else if (part.At.Row != row || row[map.Sequence ?? -1].Length > 0 || machines.Text is "NA")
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

    private void AddMachines(PartDraft owner, Row row, Field machines)
    {
        if (map.Machine is not null)
        {
            // An ERP leaves the main route unnamed, beside alternatives that may be called 1 and 2.
            string name = planName.Length > 0 ? planName : map.Plan is null ? "1" : "main";
            var plan = owner.Find(name) ?? owner.Add(name, machines);
            plan.Steps.Add(new(Shop.Machine(machines.Text, machines), sequence?.Add(row.At(map.Sequence!.Value)) ?? -1));
            plan.IsOrdered = followsRows;
        }
        else if (splitter is null)
        {
            var beyond = RunsOn && map.Header.Table.Separator is not null
                ? Enumerable.Range(0, row.Values.Length).Skip(Math.Max(map.Steps[^1] + 1, map.Header.Row?.Values.Length ?? 0))
                : [];
            var steps = map.Steps.Concat(beyond).Select(row.At)
                .Where(step => !StepColumns.IsGap(step.Text) && !(padsWithZeros && step.Text == "0"));
            AddRoute(owner, machines, steps.Select(step => Shop.Machine(step.Text, step)));
        }
        else if (machines.IsTyped && !machines.Text.All(char.IsAsciiDigit))
        {
            diagnostics.Add(Catalog.BadValue(
                machines, "a route",
                "the spreadsheet took it for a date or a number; format the column as text and type the route again"));
        }
        else
        {
            foreach (var route in splitter.Split(machines.Text))
            {
                AddRoute(owner, machines, route.Select(machine => Shop.Machine(machine, machines)));
                planName = "";
            }
        }
    }

    private void AddRoute(PartDraft owner, Field at, IEnumerable<int> machines)
    {
        if (owner.Find(planName) is { } first)
        {
            diagnostics.Add(Catalog.RepeatedLabel(
                at, $"plan {Wording.Quote(planName)} of part {Wording.Quote(owner.Name)}", first.At));
            return;
        }

        var plan = owner.Add(planName, at);
        plan.Steps.AddRange(machines.Select(machine => new Step(machine)));
        plan.IsOrdered = !map.ListsMachines || !at.Text.AsSpan().ContainsAny(',', ';');
    }
}
