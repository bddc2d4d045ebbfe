using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>The declarations of a file, with the work centres, tables, parts, plans, matrices and cells in them.</summary>
internal static class Outline
{
    public static DocumentSymbol[] Of(IEnumerable<Statement> statements) =>
        [.. statements.Select(SymbolOf).OfType<DocumentSymbol>()];

    private static DocumentSymbol? SymbolOf(Statement statement)
    {
        // Editors reject a symbol with a blank name.
        DocumentSymbol Named(Token name, string detail, SymbolKind kind) => new(
            name.Value.Length == 0 ? name.Span.Text : name.Value,
            detail, kind, TextRange.Of(statement.Span), TextRange.Of(name.Span), Of(statement.Children));

        return statement switch
        {
            InstanceDeclaration instance => Named(instance.Name, "instance", SymbolKind.Module),
            ModelDeclaration { Parent: { } parent } model =>
                Named(model.Name, $"model, extends {parent.Value}", SymbolKind.Class),
            ModelDeclaration model => Named(model.Name, "model", SymbolKind.Class),
            LayoutDeclaration layout => Named(layout.Name, "layout", SymbolKind.Struct),
            WorkCenterStatement center => Named(center.Name, "work center", SymbolKind.Struct),
            TableStatement table => Named(table.DataFiles[0], table is JoinStatement ? "joined table" : "table", SymbolKind.File),
            PartStatement part => Named(part.Name, "part", SymbolKind.Field),
            PlanStatement plan => Named(plan.Name, "plan", SymbolKind.Method),
            CellStatement cell => Named(cell.Name, "cell", SymbolKind.Field),
            MatrixStatement { Body.Open: var brace } => Named(brace with { Value = "matrix" }, "", SymbolKind.Array),
            _ => null,
        };
    }
}
