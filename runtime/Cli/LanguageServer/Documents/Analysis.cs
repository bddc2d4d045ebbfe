using CellFormation.Binding;
using CellFormation.Conflicts;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Studies;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>What the compiler makes of one version of a document.</summary>
internal sealed class Analysis
{
    /// <summary>Rules can pose a hard puzzle. Typing must not wait for it, so such a one is left to <c>cell check</c>.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500);

    private readonly Compilation compilation;

    public Analysis(SourceText source, DataCache data)
    {
        var diagnostics = new DiagnosticBag();
        Tree = SyntaxTree.Parse(source, diagnostics);
        var withData = Tree.Statements.OfType<InstanceDeclaration>().Where(declaration => declaration.Files.Count > 0).ToList();
        data.Keep(withData);
        compilation = new FileBinder(new(), diagnostics).BindScenario(Tree, read => data.Read(read).MovedTo(read, diagnostics));
        var places = new DataPlaces(source, withData, data.Folders);
        Diagnostics = [.. compilation.Diagnostics.Concat(Conflicts()).Select(places.InDocument).OfType<Diagnostic>()
            .DistinctBy(diagnostic => diagnostic.Key)];
    }

    public SyntaxTree Tree { get; }

    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>Null if errors hide its names.</summary>
    public Instance? FindInstance(Token name) =>
        compilation.Instances.FirstOrDefault(instance => Names.Comparer.Equals(instance.Name, name.Value));

    /// <summary>Null if the document has errors.</summary>
    public Study? FindStudy(Token name) =>
        compilation.Studies.FirstOrDefault(study => Names.Comparer.Equals(study.Name, name.Value));

    /// <summary>The limits and rules that no layout can meet.</summary>
    private List<Diagnostic> Conflicts()
    {
        using var stop = new CancellationTokenSource(Patience);
        return
        [
            .. compilation.Studies.SelectMany(study => study.Runs.SelectMany(run => Infeasibility.Explain(run, stop.Token))
                .Select(conflict => StudyRunner.Soften(conflict, study))),
        ];
    }
}
