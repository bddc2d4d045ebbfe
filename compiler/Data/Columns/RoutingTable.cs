using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Columns;

/// <summary>A table with a part column: one row per operation, one row per route, or one column per step.</summary>
internal sealed class RoutingTable(WeighedMap chosen) : IShape
{
    private readonly ColumnMap map = chosen.Map;

    private string Shape => map.Lifecycle is not null ? "a log of starts and ends"
        : map.Machine is not null ? "one row per operation"
        : map.Route is not null ? "one row per route"
        : "one column per step";

    public DataReading Read(string instanceName, DiagnosticBag diagnostics)
    {
        var header = map.Header;
        CheckStatements(diagnostics);
        Doubts.Report(chosen, diagnostics);

        var rows = new RoutingRows(map, diagnostics);
        CheckFormulas(rows, diagnostics);
        if (map.Lifecycle is null)
        {
            foreach (var row in header.Body(diagnostics))
            {
                rows.Read(row, row);
            }
        }
        else
        {
            foreach (var (row, end) in new LifecycleRows(map, diagnostics).Operations(header.Body(diagnostics)))
            {
                rows.Read(row, end);
            }
        }

        rows.Finish();
        bool hasDemand = rows.Demands?.Apply(rows.Shop, diagnostics) ?? false;
        var mapping = map.Roles.Select(pair =>
            new Stated(pair.Role.Keyword(), pair.Role == Role.Demand && !hasDemand
                ? "none"
                : Names.Quoted(header.NameOf(pair.Column))));
        return new(
            rows.Shop.Build(instanceName, keepsMachineOrder: false),
            header.Row is null ? $"{Shape}, with no header" : Shape,
            [.. mapping, .. rows.Plans.Mapping])
        {
            UnitlessTime = rows.Plans.UnitlessTime,
        };
    }

    /// <summary>An empty name would continue the one above it, so only numbers may be left unread.</summary>
    private void CheckFormulas(RoutingRows rows, DiagnosticBag diagnostics)
    {
        foreach (var (column, first) in map.Header.Table.Uncalculated.Where(cell => cell.Column < map.Header.Headings.Length))
        {
            if (column == map.Part || column == map.FirstMachine || column == map.Plan || map.Steps.Contains(column))
            {
                throw new DataFaultException(Catalog.FormulaNeeded(first));
            }

            string heading = map.Header.Headings[column];
            bool isNeeded = map.Uses(column) || map.Header.IsStated(column)
                || Array.Exists([Role.Sequence, Role.Plan], role => Headings.Find(role, heading) is not null);
            if (isNeeded || Times.TimeHeading.Parse(heading) is not null || Headings.Find(Role.Lot, heading) is not null)
            {
                rows.Shop.Times.FaultsOf(isNeeded).Add(Catalog.FormulaUnread(first, map.Header.NameOf(column)));
            }
        }
    }

    private void CheckStatements(DiagnosticBag diagnostics)
    {
        var request = map.Header.Request;
        string[] common =
            ["part", "machine", "route", "plan", "demand", "time", "total time", "setup time", "lot", "base quantity", "cost"];
        request.AllowOnly($"a table with {Shape}", diagnostics, map.Machine is null
            ? common
            : [.. common, "sequence", "start", "end", "alternatives"]);
        void Refuse(Mapping? mapping, string where) =>
            diagnostics.AddRange(mapping is null ? [] : [Catalog.MappingDoesNotApply(mapping.Span, where)]);
        Refuse(map.Machine is not null && map.Sequence is null
            ? request["alternatives"]
            : null, "a table without a sequence column");
        Refuse(request["demand"]?.Is("rows") == true && map.Header.Stated(Role.Demand) is null ? request["demand"] : null,
            "routings; write it in the block of 'demand from'");
        Refuse(map.Machine is not null && request["plan"] is not null && request["route"]?.Is("none") == false
            ? request["route"]
            : null,
            "a table that has a machine and a plan column");
        var roles = map.Roles;
        foreach (var again in roles.Where(role => roles.Find(other => other.Column == role.Column) != role))
        {
            var stated = roles.Where(role => role.Column == again.Column).Select(role => request[role.Role.Keyword()])
                .OfType<Mapping>().ToList();
            var at = stated.ConvertAll(mapping => mapping.ValueSpan).DefaultIfEmpty(request.NamedAt).ToList();
            diagnostics.Add(Catalog.DuplicateName(at[^1], "column", map.Header.NameOf(again.Column), at[0]));
        }
    }
}
