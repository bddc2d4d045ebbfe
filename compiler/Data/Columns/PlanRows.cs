using CellFormation.Data.Tables;
using CellFormation.Data.Times;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Columns;

/// <summary>Turns a row's machines into operations of its part: one more for a plan, or whole plans.</summary>
internal sealed class PlanRows
{
    private readonly ColumnMap map;
    private readonly ShopDraft shop;
    private readonly DiagnosticBag diagnostics;
    private readonly TimeMap? timeMap;
    private readonly SequenceColumn? sequence;
    private readonly RouteSplitter? splitter;
    private readonly MachineList lists;
    private readonly CostColumn? costs;
    private readonly bool padsWithZeros, followsRows;

    public PlanRows(ColumnMap map, ShopDraft shop, DiagnosticBag diagnostics)
    {
        var header = map.Header;
        (this.map, this.shop, this.diagnostics, timeMap) = (map, shop, diagnostics, TimeMap.Find(map));
        Times = timeMap is null ? null : new(timeMap, header, shop.Times);
        sequence = map.Sequence is null ? null : new(map);
        splitter = map.Route is { } route ? new(header.Body(null).Select(row => row[route])) : null;
        lists = new((map.Machine is { } machine ? [machine] : map.Steps).SelectMany(header.Values));
        costs = header.Find(Role.Cost) is { } cost ? new(header, cost) : null;
        padsWithZeros = StepColumns.PadsWithZeros(header.Sample, map.Steps);
        followsRows = header.Request["sequence"]?.Is("rows") == true;
        timeMap.Check(map, shop.Times, diagnostics);
    }

    public TimeRows? Times { get; }

    public IEnumerable<Stated> Mapping =>
    [
        .. followsRows ? [new("sequence", "rows")] : Array.Empty<Stated>(),
        .. shop.Times.IsUsable ? timeMap!.Mapping(map.Header) : [],
        .. costs?.Mapping ?? [],
    ];

    /// <summary>The statements that would give a unit to the times that have none.</summary>
    public string? UnitlessTime =>
        !shop.Times.IsUsable && timeMap?.Sources.Where(source => source is { Seconds: null, UnitColumn: null })
        .Select(source => $"{source.Role.Keyword()} {source.Statement(map.Header)} in min").ToList() is [_, ..] statements
            ? string.Join("; ", statements) : null;

    public void Add(PartDraft part, string planName, Row row, Row? endRow)
    {
        var machines = row.At(map.FirstMachine);
        if (map.Machine is not null)
        {
            AddOperation(part, planName, row, endRow, machines);
        }
        else if (splitter is null)
        {
            var beyond = map.RunsOn && map.Header.Table.Separator is not null
                ? Enumerable.Range(0, row.Values.Length).Skip(Math.Max(map.Steps[^1] + 1, map.Header.Row?.Values.Length ?? 0))
                : [];
            var steps = map.Steps.Concat(beyond).Select((column, index) => (At: row.At(column), Index: index))
                .Where(step => !StepColumns.IsGap(step.At.Text) && !(padsWithZeros && step.At.Text == "0"))
                .Select(step => new Operation(step.At, lists.Split(step.At.Text) ?? [step.At.Name], step.Index));
            AddRoutes(part, planName, row, machines, [[.. steps]]);
        }
        else if (machines.IsTyped && !machines.Text.All(char.IsAsciiDigit))
        {
            diagnostics.Add(Catalog.BadValue(
                machines, "a route",
                "the spreadsheet took it for a date or a number; format the column as text and type the route again"));
        }
        else
        {
            AddRoutes(part, planName, row, machines, splitter.Split(machines.Name)
                .ConvertAll(route => route.Select((options, index) => new Operation(machines, options, index)).ToList()));
        }
    }

    public void Finish()
    {
        Times?.Finish();
        costs?.Apply(diagnostics);
        sequence?.Sort(shop, diagnostics);
    }

    private void AddOperation(PartDraft part, string planName, Row row, Row? endRow, Field machines)
    {
        // An ERP leaves the main route unnamed, beside alternatives that may be called 1 and 2.
        string name = planName.Length > 0 || map.Plan is null ? planName : "main";
        var plan = (name.Length > 0 ? part.Find(name) : part.Plans.Count > 0 ? part.Plans[0] : null) ?? part.Add(name, machines);
        int key = sequence?.Add(row.At(map.Sequence!.Value)) ?? -1;
        string[]? options = lists.Split(machines.Text);
        for (int option = 0, count = options?.Length ?? 1; option < count; option++)
        {
            int time = Times?.Add(row, endRow, new(0, 1, option, count)) ?? -1;
            plan.Steps.Add(new(shop.Machine(options?[option] ?? machines.Name, machines), key, time, IsOption: option > 0));
        }

        plan.IsOrdered = followsRows;
        costs?.Add(part, plan, row);
    }

    private void AddRoutes(PartDraft part, string planName, Row row, Field at, List<List<Operation>> routes)
    {
        if (part.Find(planName) is { } first)
        {
            string what = $"plan {Wording.Quote(planName)} of part {Wording.Quote(part.Name)}";
            diagnostics.Add(Catalog.RepeatedLabel(at, what, first.At));
            return;
        }

        var slot = new Slot(0, routes.Sum(route => route.Count), 0, routes.Sum(route => route.Sum(step => step.Options.Length)));
        foreach (var route in routes)
        {
            var plan = part.Add(route == routes[0] ? planName : "", at);
            foreach (var operation in route)
            {
                for (int option = 0; option < operation.Options.Length; option++)
                {
                    int time = Times?.Add(row, row, slot with { StepColumn = operation.StepColumn }) ?? -1;
                    plan.Steps.Add(new(shop.Machine(operation.Options[option], operation.At), -1, time, IsOption: option > 0));
                    slot = slot with { Option = slot.Option + 1 };
                }

                slot = slot with { Operation = slot.Operation + 1 };
            }

            plan.IsOrdered = !map.ListsMachines || !at.Text.AsSpan().ContainsAny(',', ';');
            costs?.Add(part, plan, row);
        }
    }

    private sealed record Operation(Field At, string[] Options, int StepColumn);
}
