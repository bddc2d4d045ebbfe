using CellFormation.Data;
using CellFormation.Data.Columns;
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
    public BoundInstance Bind(InstanceDeclaration declaration)
    {
        int errors = diagnostics.ErrorCount;
        string name = declaration.Name.Value;
        bool isBroken = declaration.AndDescendants().Any(statement => statement is BrokenStatement);
        var forecasts = declaration.Children.OfType<DemandFromStatement>().ToList();
        var data = declaration.DataFiles is [var file, ..]
            ? Request(file, declaration) with { HasForecast = forecasts.Count > 0 }
            : null;
        var centers = new WorkCenterBinder([], declaration, diagnostics);
        var instance = data is null ? new ShopBinder(centers, diagnostics).Bind(declaration)
            : isBroken ? null
            : DataFile.Read(name, data, diagnostics)?.Instance;
        if (instance is not null && forecasts.Count > 0 && !isBroken && diagnostics.ErrorCount == errors)
        {
            instance = JoinForecast(instance, declaration, forecasts, data) ?? instance;
        }

        instance = instance is null || isBroken ? null : centers.Apply(instance);

        // With a statement missing, names that it would have defined must not be reported as unknown.
        return isBroken ? new(name, null, HasErrors: true) : Check(name, instance, declaration.Name.Span, errors);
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

        // A name that is no file's is that of another sheet of the instance's workbook.
        var (request, name) = (Request(statement.DataFiles[0], statement), statement.DataFiles[0]);
        if (data is not null && Path.GetExtension(data.Path).StartsWith(".xls", StringComparison.OrdinalIgnoreCase)
            && !Path.HasExtension(name.Value) && !File.Exists(request.Path) && request["sheet"] is null)
        {
            var sheet = new Mapping("sheet", name.Value, name.Span, name.Span);
            request = request with { Path = data.Path, Mappings = [.. request.Mappings, sheet] };
        }

        return Forecast.Join(shop, request, diagnostics);
    }

    private BoundInstance Check(string name, Instance? instance, SourceSpan at, int errorsBefore)
    {
        if (instance is not null && diagnostics.ErrorCount == errorsBefore)
        {
            diagnostics.AddRange(InstanceCheck.Run(instance, at));
        }

        return new(name, instance, diagnostics.ErrorCount > errorsBefore);
    }

    private DataRequest Request(Token file, Statement owner)
    {
        List<Mapping> mappings = [];
        foreach (var statement in owner.Children.OfType<MappingStatement>())
        {
            string keyword = statement.Keyword;
            if (mappings.Find(mapping => mapping.Keyword == keyword) is { } first)
            {
                diagnostics.Add(Catalog.DuplicateName(statement.Span, "statement", keyword, first.Span));
            }
            else
            {
                mappings.Add(new(keyword, statement.Value.Value, statement.Span, statement.Value.Span));
            }
        }

        return new(folders.Locate(file), file.Span, mappings);
    }
}
