using CellFormation.Binding;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>A document's instances that read data files. One is read again only when its text or a file changes.</summary>
internal sealed class DataCache(DataFolders folders)
{
    private readonly Dictionary<string, (List<FileStamp?> Stamps, DataInstance Instance)> entries = [];

    public DataFolders Folders => folders;

    /// <summary>Forgets every declaration but these.</summary>
    public void Keep(IEnumerable<InstanceDeclaration> declarations)
    {
        foreach (string text in entries.Keys.Except(declarations.Select(declaration => declaration.Span.Text)).ToList())
        {
            entries.Remove(text);
        }
    }

    public DataInstance Read(InstanceDeclaration declaration)
    {
        string text = declaration.Span.Text;
        var stamps = declaration.Files.ConvertAll(folders.Find);
        if (!entries.TryGetValue(text, out var entry) || !entry.Stamps.SequenceEqual(stamps))
        {
            entries[text] = entry = (stamps, Bind(declaration, stamps));
        }

        return entry.Instance;
    }

    private DataInstance Bind(InstanceDeclaration declaration, List<FileStamp?> stamps)
    {
        // Reading a pipe could block for good, or swallow the editor's own messages.
        if (stamps.FindIndex(stamp => stamp?.Length == 0) is >= 0 and var empty)
        {
            return new(declaration, null, [Catalog.FileEmpty(declaration.Files[empty].Span)]);
        }

        var diagnostics = new DiagnosticBag();
        var bound = new InstanceBinder(folders, diagnostics).Bind(declaration);
        return new(declaration, bound.HasErrors ? null : bound.Instance, diagnostics.ToSorted());
    }
}
