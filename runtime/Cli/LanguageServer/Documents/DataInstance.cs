using System.Globalization;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>What came of reading a declaration's data files, in a form that fits later versions of the document.</summary>
/// <param name="original">The declaration as it stood then.</param>
/// <param name="instance">Null if there were errors.</param>
/// <param name="diagnostics">What the binder said.</param>
internal sealed class DataInstance(InstanceDeclaration original, Instance? instance, ImmutableArray<Diagnostic> diagnostics)
{
    private static readonly Token Comma = new(TokenKind.Symbol, ",", SourceSpan.None);

    private readonly List<Statement> statements = instance is null ? [new BrokenStatement(null)] : WriteOut(instance);

    /// <summary>The declaration with the data written out in it, which the binder takes without opening a file.</summary>
    public InstanceDeclaration InPlaceOf(InstanceDeclaration declaration) =>
        declaration with { DataFiles = [], Body = new(declaration.Name, statements, declaration.Name) };

    /// <summary>The diagnostics, placed in the declaration. One from inside a data file stands at that file's name.</summary>
    public IEnumerable<Diagnostic> DiagnosticsAt(InstanceDeclaration declaration)
    {
        SourceSpan Move(SourceSpan span) => span.Source != original.Span.Source ? span
            : new(declaration.Span.Source, span.Start - original.Span.Start + declaration.Span.Start, span.Length);

        var files = declaration.Files;
        return diagnostics
            .Select(old => old with
            {
                Span = Move(old.Span),
                Related = [.. old.Related.Select(at => at with { Span = Move(at.Span) })],
            })
            .Select(moved => moved.Span.Source == declaration.Span.Source ? moved : AtFileName(moved, files));
    }

    private static Diagnostic AtFileName(Diagnostic diagnostic, List<Token> files)
    {
        string name = Path.GetFileName(diagnostic.Span.Source.Path);
        var file = files.Find(file => name.StartsWith(file.Value.Split('/', '\\')[^1], StringComparison.Ordinal)) ?? files[0];
        string place =
            diagnostic.Span is { Start: 0, Length: 0 } ? name : $"{name}:{diagnostic.Span.Line}:{diagnostic.Span.Column}";
        return diagnostic with
        {
            Span = file.Span,
            Message = $"{place}: {diagnostic.Message}",
            Replacement = null,
            Related = diagnostic.Related.Insert(0, new(diagnostic.Span, "in the data file")),
        };
    }

    private static List<Statement> WriteOut(Instance instance)
    {
        static Token Word(string text) => new(TokenKind.Word, text, SourceSpan.None);
        static Token Number(decimal value) => Word(value.ToString(CultureInfo.InvariantCulture));

        Token[] machines = [.. instance.Machines.Select(Word)];
        Statement Plan(Plan plan) =>
            new PlanStatement(Word(plan.Name), new([.. plan.Operations.Select(m => machines[m])], plan.IsOrdered ? [] : [Comma]));
        Statement Part(Part part) => new PartStatement(Word(part.Name), Number(part.Demand), [])
        {
            Body = new(Comma, [.. part.Plans.Select(Plan)], Comma),
        };

        return [new MachinesStatement(machines), .. instance.Parts.Select(Part)];
    }
}
