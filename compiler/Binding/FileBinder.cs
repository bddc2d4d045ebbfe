using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Binds a whole input: first its instances and layouts, then the models that use them.</summary>
internal sealed class FileBinder(CompileOptions options, DiagnosticBag diagnostics)
{
    /// <param name="tree">The scenario.</param>
    /// <param name="readData">Binds the instances that have data files, in place of opening those files here.</param>
    public Compilation BindScenario(SyntaxTree tree, Func<InstanceDeclaration, BoundInstance>? readData = null)
    {
        var scope = new Scope(diagnostics) { IsIncomplete = tree.Statements.Any(statement => statement is BrokenStatement) };
        var instances = new InstanceBinder(new(tree.Source.Path, options.DataFolder), diagnostics);
        foreach (var declaration in tree.Statements.OfType<InstanceDeclaration>())
        {
            var bound = readData is not null && declaration.Files.Count > 0 ? readData(declaration) : instances.Bind(declaration);
            scope.Add(bound, declaration.Name.Span);
        }

        if (scope is { Instances.Count: 0, IsIncomplete: false })
        {
            diagnostics.Add(Catalog.NoInstance(tree.Source.Start));
        }

        foreach (var layout in tree.Statements.OfType<LayoutDeclaration>())
        {
            scope.Add(layout);
            LayoutCheck.Run(layout, scope, diagnostics);
        }

        return BindModels(scope, tree, tree.Source.Start);
    }

    public Compilation BindDataFile(string path)
    {
        var scope = new Scope(diagnostics);
        var at = InputFile.Whole(path);
        scope.Add(new InstanceBinder(new(path, null), diagnostics).BindDataFile(path), SourceSpan.None);
        return BindModels(scope, null, at);
    }

    private Compilation BindModels(Scope scope, SyntaxTree? tree, SourceSpan file)
    {
        var names = new NameTable("model", diagnostics);
        var models = (tree?.Statements ?? []).OfType<ModelDeclaration>()
            .Where(model => names.Declare(model.Name.Value, model.Name.Span) is not null).ToList();
        if (models.Count == 0)
        {
            models.Add(new(new(TokenKind.Word, Problem.DefaultModelName, file), null));
            names.Mention(Problem.DefaultModelName, file);
        }

        var wanted = options.Models
            .Select(name => names.Resolve(name, new(new("--model", name), 0, name.Length)) is { } index ? models[index] : null)
            .ToList();
        var overrides = options.Overrides
            .Select(text => SyntaxTree.ParseModelStatements(new("--set", text), diagnostics).Statements).ToList();
        var inheritance = new Inheritance(models, names, diagnostics);
        var settings = new SettingBinder(scope, diagnostics);
        var binder = new ModelBinder(scope, settings, diagnostics);
        List<Study> studies = [];
        foreach (var model in models)
        {
            // A value that is replaced further down is never used, but a fault in it is still a fault in the file.
            model.Children.OfType<SettingStatement>().ToList().ForEach(statement => settings.Bind(statement));

            bool isWanted = wanted.Count == 0 || wanted.Contains(model);
            var lineage = inheritance.Lineage(model);
            var statements =
                inheritance.Flatten([.. lineage.Select(ancestor => ancestor.Children), .. isWanted ? overrides : []]);
            bool isToRun = isWanted && lineage[0].Parent is null && !scope.IsIncomplete;
            if (binder.Bind(model.Name.Value, model.Name.Span, statements, isToRun) is { } study)
            {
                studies.Add(study);

                // Fixing a swept setting from outside or in a later model is how one run is looked at, and is no fault.
                var stated = lineage.SelectMany(ancestor => ancestor.Children).OfType<SettingStatement>();
                if (study is { Stop: not null, IsSweep: false } && !stated.Any(setting => setting.IsSweep))
                {
                    diagnostics.Add(Catalog.StopWithoutSweep(study.Runs[0].SpanOf(Setting.Stop)!));
                }
            }
        }

        return new(diagnostics.ErrorCount > 0 ? [] : [.. studies], diagnostics.ToSorted())
        {
            Tree = tree,
            Instances = [.. scope.Instances.Select(bound => bound.Instance).OfType<Instance>()],
        };
    }
}
