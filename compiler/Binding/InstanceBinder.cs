using CellFormation.Data;
using CellFormation.Data.SideTables;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>
/// An instance after binding. One with errors has no <paramref name="Instance"/>, or one good only for checking names.
/// </summary>
internal sealed record BoundInstance(string Name, Instance? Instance, bool HasErrors);

/// <summary>Binds an instance declaration, written out or read from a data file, and checks the result.</summary>
internal sealed class InstanceBinder(DataFolders folders, DiagnosticBag diagnostics)
{
    private readonly DataRequests requests = new(folders, diagnostics);

    public BoundInstance Bind(InstanceDeclaration declaration)
    {
        int errors = diagnostics.ErrorCount;
        string name = declaration.Name.Value;

        // With a statement missing, names that it would have defined must not be reported as unknown.
        bool isBroken = declaration.AndDescendants().Any(statement => statement is BrokenStatement);
        var forecasts = declaration.Children.OfType<DemandFromStatement>().ToList();
        var data = declaration.DataFiles.Count > 0 ? requests.For("from", declaration.DataFiles, declaration, null) : null;
        bool canRead = !isBroken && diagnostics.ErrorCount == errors;
        var centers = new WorkCenterBinder(canRead ? ReadWorkCenters(declaration, data) : [], declaration, diagnostics);
        var instance = data is null ? new ShopBinder(centers, diagnostics).Bind(declaration)
            : canRead ? DataFile.Read(
                name, data with { HasForecast = forecasts.Count > 0, CenterOf = centers.CenterOf }, diagnostics)?.Instance
            : null;
        if (instance is not null && forecasts.Count > 0 && !isBroken && diagnostics.ErrorCount == errors)
        {
            instance = JoinForecast(instance, declaration, forecasts, data) ?? instance;
        }

        return isBroken ? new(name, null, HasErrors: true)
            : Check(name, instance is null ? null : centers.Apply(instance), declaration.Name.Span, errors);
    }

    /// <summary>Binds a data file that stands in for a whole scenario.</summary>
    public BoundInstance BindDataFile(string path)
    {
        int errors = diagnostics.ErrorCount;
        string name = Path.GetFileNameWithoutExtension(path);
        var at = InputFile.Whole(path);
        return Check(name, DataFile.Read(name, new(path, at, []), diagnostics)?.Instance, at, errors);
    }

    private Instance? JoinForecast(
        Instance shop, InstanceDeclaration declaration, List<DemandFromStatement> forecasts, DataRequest? data)
    {
        var statement = forecasts[0];
        diagnostics.AddRange(forecasts.Skip(1)
            .Select(again => Catalog.DuplicateName(again.Span, "statement", "demand from", statement.Span)));
        var otherDemand = data?["demand"] is { } column && !column.Is("none") ? column.Span
            : declaration.Children.OfType<PartStatement>().FirstOrDefault(part => part.Demand is not null)?.Demand!.Span;
        if (otherDemand is not null)
        {
            diagnostics.Add(Catalog.DemandGivenTwice(otherDemand, statement.Span));
        }

        return Request("demand from", statement, data) is { } request ? Forecast.Join(shop, request, diagnostics) : null;
    }

    private List<WorkCenterRow> ReadWorkCenters(InstanceDeclaration declaration, DataRequest? data)
    {
        List<WorkCenterRow> rows = [];
        foreach (var table in declaration.Children.OfType<TableStatement>()
            .Where(table => table is WorkCentersFromStatement or MachinesFromStatement))
        {
            bool listsMembers = table is MachinesFromStatement;
            if (Request(listsMembers ? "machines from" : "work centers from", table, data) is { } request)
            {
                rows.AddRange(WorkCenterTable.Read(request, listsMembers, diagnostics)?.Rows ?? []);
            }
        }

        return rows;
    }

    /// <summary>Null after reporting what is wrong with the statement.</summary>
    private DataRequest? Request(string introduction, TableStatement table, DataRequest? data) =>
        DataFaultException.Guard(diagnostics, () => requests.For(introduction, table.DataFiles, table, data));

    private BoundInstance Check(string name, Instance? instance, SourceSpan at, int errorsBefore)
    {
        if (instance is not null && diagnostics.ErrorCount == errorsBefore)
        {
            diagnostics.AddRange(InstanceCheck.Run(instance, at));
        }

        return new(name, instance, diagnostics.ErrorCount > errorsBefore);
    }
}
