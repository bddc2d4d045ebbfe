using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Columns;

/// <summary>A table with a part column: one row per operation, one row per route, or one column per step.</summary>
internal sealed class RoutingTable(ColumnMap map) : IShape
{
    private string Shape => map.Machine is not null
        ? "one row per operation"
        : map.Route is not null ? "one row per route" : "one column per step";

    /// <summary>The header is the row that names the most columns: a title above it may name a few too.</summary>
    public static RoutingTable? Recognise(Table table, DataRequest request, bool acceptsVague) =>
        request["rows"] is null
        && Header.Candidates(table, request).Select(header => ColumnMap.Find(header, acceptsVague)).OfType<ColumnMap>()
            .Take(5).MaxBy(map => map.Roles.Count(pair => map.Header.Row?[pair.Column].Length > 0)) is { } best
            ? new(best)
            : null;

    public DataReading Read(string instanceName, DiagnosticBag diagnostics)
    {
        var (header, request) = (map.Header, map.Header.Request);
        CheckStatements(diagnostics);
        header.ReportRival(Role.Part, map.Part, diagnostics);
        header.ReportRival(Role.Machine, map.Machine ?? -1, diagnostics);

        var rows = new RoutingRows(map, diagnostics);
        foreach (var row in header.Body(diagnostics))
        {
            rows.Read(row, row);
        }

        rows.Finish();
        bool hasDemand = rows.Demands?.Apply(rows.Shop, diagnostics) ?? false;
        var mapping = map.Roles.Select(pair =>
            (pair.Role.Keyword(), pair.Role == Role.Demand && !hasDemand ? "none" : Names.Quoted(header.NameOf(pair.Column))));
        return new(
            rows.Shop.Build(instanceName, keepsMachineOrder: false),
            header.Row is null ? $"{Shape}, with no header" : Shape,
            [.. mapping, .. rows.FurtherMapping]);
    }

    private void CheckStatements(DiagnosticBag diagnostics)
    {
        var request = map.Header.Request;
        string[] byRow = map.Machine is null ? [] : ["start", "end", "alternatives"];
        request.AllowOnly(
            $"a table with {Shape}", diagnostics,
            ["part", "machine", "route", "plan", "sequence", "demand", "time", "total time", "setup time", "lot", "base quantity",
                "cost", .. byRow]);
        if (map.Machine is null && request["sequence"] is { } sequence)
        {
            diagnostics.Add(Catalog.MappingDoesNotApply(sequence.Span, $"a table with {Shape}"));
        }

        if (map.Machine is not null && request["plan"] is not null && request["route"] is { } route && !route.Is("none"))
        {
            diagnostics.Add(Catalog.MappingDoesNotApply(route.Span, "a table that has a machine and a plan column"));
        }

        foreach (var twice in map.Roles.GroupBy(pair => pair.Column).Where(roles => roles.Count() > 1))
        {
            var stated = twice.Select(pair => request[pair.Role.Keyword()]).OfType<Mapping>().ToList();
            var at = stated.ConvertAll(mapping => mapping.ValueSpan).DefaultIfEmpty(request.NamedAt).ToList();
            diagnostics.Add(Catalog.DuplicateName(at[^1], "column", map.Header.NameOf(twice.Key), at[0]));
        }
    }
}
