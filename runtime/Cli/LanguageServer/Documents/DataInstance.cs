using CellFormation.Binding;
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
    /// <summary>Gives the instance and reports its diagnostics again, at the place where the declaration stands now.</summary>
    public BoundInstance MovedTo(InstanceDeclaration declaration, DiagnosticBag bag)
    {
        SourceSpan Move(SourceSpan span) => span.Source != original.Span.Source ? span
            : new(declaration.Span.Source, span.Start - original.Span.Start + declaration.Span.Start, span.Length);

        Diagnostic MoveDiagnostic(Diagnostic old) =>
            old with { Span = Move(old.Span), Related = [.. old.Related.Select(at => at with { Span = Move(at.Span) })] };

        WorkCenter MoveCenter(WorkCenter old) => old.Span is null ? old : old with { Span = Move(old.Span) };

        bag.AddRange(diagnostics.Select(MoveDiagnostic));
        var moved = instance is null ? null : instance with
        {
            WorkCenters = [.. instance.WorkCenters.Select(MoveCenter)],
            TimeFaults = [.. instance.TimeFaults.Select(MoveDiagnostic)],
        };
        return new(declaration.Name.Value, moved, HasErrors: instance is null);
    }
}
