using CellFormation.Binding;
using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation;

/// <summary>A compiled input: its studies, or if it has errors none, and the diagnostics either way.</summary>
internal sealed record Compilation(ImmutableArray<Study> Studies, ImmutableArray<Diagnostic> Diagnostics)
{
    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>Null for a data file.</summary>
    public SyntaxTree? Tree { get; init; }

    /// <summary>Every instance whose names are known, even if the input has errors.</summary>
    public ImmutableArray<Instance> Instances { get; init; } = [];

    /// <summary>Compiles a <c>.cell</c> file, or any other file as data with one model.</summary>
    public static Compilation FromFile(string path, CompileOptions? options = null)
    {
        var diagnostics = new DiagnosticBag();
        if (!path.EndsWith(".cell", StringComparison.OrdinalIgnoreCase))
        {
            return new FileBinder(options ?? new(), diagnostics).BindDataFile(path);
        }

        return InputFile.ReadText(path, Limits.ScenarioBytes, InputFile.Whole(path), diagnostics) is { } source
            ? Compile(source, options, diagnostics)
            : new([], diagnostics.ToSorted());
    }

    /// <summary>Compiles a scenario. The path names it in diagnostics, and <c>from</c> files are looked for beside it.</summary>
    public static Compilation FromText(string text, string path = "scenario.cell", CompileOptions? options = null) =>
        Compile(new(path, text), options, new());

    private static Compilation Compile(SourceText source, CompileOptions? options, DiagnosticBag diagnostics) =>
        new FileBinder(options ?? new(), diagnostics).BindScenario(SyntaxTree.Parse(source, diagnostics));
}
