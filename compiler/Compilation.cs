using CellFormation.Binding;
using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation;

/// <summary>A compiled input: its problems, or if it has errors none, and the diagnostics either way.</summary>
public sealed class Compilation
{
    internal Compilation(ImmutableArray<Study> studies, ImmutableArray<Diagnostic> diagnostics) =>
        (Studies, Diagnostics) = (studies, diagnostics);

    /// <summary>One problem for each model, or for each run of its <c>sweep</c>, in the order of the file.</summary>
    public ImmutableArray<Problem> Problems => [.. Studies.SelectMany(study => study.Runs)];

    /// <summary>The errors, warnings and notes, by file and in reading order.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>Whether any diagnostic is an error.</summary>
    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    internal ImmutableArray<Study> Studies { get; }

    /// <summary>Null for a data file.</summary>
    internal SyntaxTree? Tree { get; init; }

    /// <summary>Every instance whose names are known, even if the input has errors.</summary>
    internal ImmutableArray<Instance> Instances { get; init; } = [];

    /// <summary>Compiles a <c>.cell</c> file, or any other file as data with one model.</summary>
    /// <remarks>A file that is missing or faulty gives diagnostics, not an exception.</remarks>
    public static Compilation FromFile(string path, CompileOptions? options = null)
    {
        CheckArguments(path, options);
        var diagnostics = new DiagnosticBag();
        if (!InputFile.IsScenario(path))
        {
            return new FileBinder(options ?? new(), diagnostics).BindDataFile(path);
        }

        return InputFile.ReadText(path, Limits.ScenarioBytes, InputFile.Whole(path), diagnostics) is { } source
            ? Compile(source, options, diagnostics)
            : new([], diagnostics.ToSorted());
    }

    /// <summary>Compiles a scenario. The path names it in diagnostics, and <c>from</c> files are looked for beside it.</summary>
    public static Compilation FromText(string text, string path = "scenario.cell", CompileOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        CheckArguments(path, options);
        return Compile(new(path, text), options, new());
    }

    private static void CheckArguments(string path, CompileOptions? options)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (options is not null && (options.Overrides is null || options.Overrides.Any(statement => statement is null)))
        {
            throw new ArgumentException("Overrides is null, or holds a null.", nameof(options));
        }
    }

    private static Compilation Compile(SourceText source, CompileOptions? options, DiagnosticBag diagnostics) =>
        new FileBinder(options ?? new(), diagnostics).BindScenario(SyntaxTree.Parse(source, diagnostics));
}
