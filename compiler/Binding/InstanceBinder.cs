using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>An instance after binding. One with errors has no <paramref name="Instance"/>, or one good only for checking names.</summary>
internal sealed record BoundInstance(string Name, Instance? Instance, bool HasErrors);

/// <summary>Binds an instance declaration, written out or read from a data file, and checks the result.</summary>
internal sealed class InstanceBinder(string folder, string? dataFolder, DiagnosticBag diagnostics)
{
    public BoundInstance Bind(InstanceDeclaration declaration)
    {
        int errors = diagnostics.ErrorCount;
        string name = declaration.Name.Value;
        bool isBroken = declaration.AndDescendants().Any(statement => statement is BrokenStatement);
        var instance = declaration.DataFile is not { } file ? new ShopBinder(diagnostics).Bind(declaration)
            : isBroken ? null
            : DataFile.Read(name, Request(file, declaration), diagnostics);
        foreach (var forecast in declaration.Children.OfType<DemandFromStatement>())
        {
            diagnostics.Add(Catalog.MappingDoesNotApply(forecast.Span, "this instance"));
        }

        // With a statement missing, names that it would have defined must not be reported as unknown.
        return isBroken ? new(name, null, HasErrors: true) : Check(name, instance, declaration.Name.Span, errors);
    }

    /// <summary>Binds a data file that stands in for a whole scenario.</summary>
    public BoundInstance BindDataFile(string path)
    {
        int errors = diagnostics.ErrorCount;
        string name = Path.GetFileNameWithoutExtension(path);
        var at = InputFile.Whole(path);
        return Check(name, DataFile.Read(name, new(path, at, []), diagnostics), at, errors);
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
            string keyword = statement.Keyword.Value.ToLowerInvariant();
            if (mappings.Find(mapping => mapping.Keyword == keyword) is { } first)
            {
                diagnostics.Add(Catalog.DuplicateName(statement.Span, "statement", keyword, first.Span));
            }
            else
            {
                mappings.Add(new(keyword, statement.Value.Value, statement.Span, statement.Value.Span));
            }
        }

        return new(Locate(file.Value), file.Span, mappings);
    }

    // A scenario written on Windows should work elsewhere, so either slash separates folders.
    private string Locate(string written)
    {
        string relative = written.Replace('\\', '/');
        string beside = Path.Combine(folder, relative);
        return !File.Exists(beside) && dataFolder is not null && Path.Combine(dataFolder, relative) is var other && File.Exists(other)
            ? other
            : beside;
    }
}
