using CellFormation.Binding;
using CellFormation.Data;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>The headings that a statement may name: those of its block's table, and of the tables joined to it.</summary>
internal sealed class ColumnHeadings(DataFolders folders)
{
    private readonly Dictionary<(string Path, string? Sheet), (FileStamp Stamp, IReadOnlyList<string> Headings)> read = [];

    /// <param name="around">The statements around the cursor, outermost first.</param>
    /// <param name="tokens">The document's tokens.</param>
    public IEnumerable<string> For(List<Statement> around, IReadOnlyList<Token> tokens)
    {
        if (around is not [InstanceDeclaration instance, ..] || around.FindLast(outer => outer.Body is not null) is not { } owner)
        {
            return [];
        }

        var workbook = instance.DataFiles.ElementAtOrDefault(0);
        var own = (owner as TableStatement)?.DataFiles[0] ?? workbook;
        var joined = owner.Children.Select(child => (File: JoinedFile(child, tokens), Sheet: SheetOf(child)));
        return joined.Prepend((File: own, Sheet: SheetOf(owner)))
            .SelectMany(table => table.File is null ? [] : Of(table.File, table.Sheet, workbook));
    }

    private static string? SheetOf(Statement table) =>
        table.Children.OfType<MappingStatement>().FirstOrDefault(mapping => mapping.Keyword == "sheet")?.Value.Value;

    // Taken from the tokens, since a join is a broken statement until its keys have been typed.
    private static Token? JoinedFile(Statement statement, IReadOnlyList<Token> tokens) =>
        statement is JoinStatement or BrokenStatement
        && tokens.SkipWhile(token => token.Span.Start < statement.Span.Start).Take(2).ToList() is [var first, var file]
        && first.IsKeyword("join") && file.IsName ? file : null;

    /// <summary>A name that is no file's is that of a sheet of the instance's workbook.</summary>
    private IReadOnlyList<string> Of(Token file, string? sheet, Token? workbook) =>
        folders.Stamps(file).FirstOrDefault() is { } stamp ? Read(stamp, sheet)
        : workbook is not null && folders.Stamps(workbook).FirstOrDefault() is { } outer
            && Path.GetExtension(outer.Path).StartsWith(".xls", StringComparison.OrdinalIgnoreCase) ? Read(outer, file.Value)
        : [];

    private IReadOnlyList<string> Read(FileStamp stamp, string? sheet)
    {
        if (!read.TryGetValue((stamp.Path, sheet), out var known) || known.Stamp != stamp)
        {
            // A pipe has the length 0, and reading it could block for good.
            read[(stamp.Path, sheet)] = known = (stamp, stamp.Length == 0 ? [] : DataFile.Headings(stamp.Path, sheet));
        }

        return known.Headings;
    }
}
