using CellFormation.Binding;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>A document's instances that read data files. One is read again only when its text or a file changes.</summary>
internal sealed class DataCache(DataFolders folders)
{
    /// <summary>By the text of the declaration.</summary>
    private readonly Dictionary<string, Entry> entries = [];
    private readonly Dictionary<string, Instance> lastRead = new(Names.Comparer);

    public DataFolders Folders => folders;

    public ColumnHeadings Headings { get; } = new(folders);

    /// <summary>Forgets every declaration but these.</summary>
    public void Keep(List<InstanceDeclaration> declarations)
    {
        foreach (string text in entries.Keys.Except(declarations.Select(declaration => declaration.Span.Text)).ToList())
        {
            entries.Remove(text);
        }

        foreach (string name in lastRead.Keys.Except(declarations.Select(kept => kept.Name.Value), Names.Comparer).ToList())
        {
            lastRead.Remove(name);
        }
    }

    public DataInstance Read(InstanceDeclaration declaration)
    {
        string text = declaration.Span.Text;
        var stamps = StampsOf(declaration);
        if (!entries.TryGetValue(text, out var entry) || !entry.Stamps.SequenceEqual(stamps))
        {
            entries[text] = entry = new(declaration, stamps, Bind(declaration));
        }

        return entry.Instance;
    }

    /// <summary>The instance when it last had no errors. It supplies the names while a statement is half typed.</summary>
    public Instance? LastRead(Token name) => lastRead.GetValueOrDefault(name.Value);

    /// <summary>
    /// Whether some files differ from those that were read, and are as they were at the last call. A file that is still being
    /// written has to wait.
    /// </summary>
    public bool HasSettledChange()
    {
        bool found = false;
        foreach (var entry in entries.Values)
        {
            var now = StampsOf(entry.Declaration);
            found |= !now.SequenceEqual(entry.Stamps) && entry.LastSeen?.SequenceEqual(now) == true;
            entry.LastSeen = now;
        }

        return found;
    }

    private List<FileStamp> StampsOf(InstanceDeclaration declaration) => [.. declaration.Files.SelectMany(folders.Stamps)];

    private DataInstance Bind(InstanceDeclaration declaration)
    {
        // Reading a pipe could block for good, or swallow the editor's own messages.
        foreach (var name in declaration.Files)
        {
            if (folders.Stamps(name).FirstOrDefault(stamp => stamp.Length == 0) is { } empty)
            {
                return new(declaration, null, [Catalog.FileEmpty(new SourceText(empty.Path, "").Start)]);
            }
        }

        var diagnostics = new DiagnosticBag();
        var bound = new InstanceBinder(folders, diagnostics).Bind(declaration);
        var instance = bound.HasErrors ? null : bound.Instance;
        if (instance is not null)
        {
            lastRead[bound.Name] = instance;
        }

        return new(declaration, instance, diagnostics.ToSorted());
    }

    private sealed record Entry(InstanceDeclaration Declaration, List<FileStamp> Stamps, DataInstance Instance)
    {
        public List<FileStamp>? LastSeen { get; set; }
    }
}
