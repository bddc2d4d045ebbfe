using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>Names of one kind, numbered in order of appearance. Letter case is ignored, and the first spelling is kept.</summary>
internal sealed class NameTable(string kind, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, int> indexes = new(Names.Comparer);
    private readonly List<string> names = [];
    private readonly List<SourceSpan> spans = [];

    public IReadOnlyList<string> All => names;

    /// <summary>A table of names that were checked where they were written.</summary>
    public static NameTable Of(string kind, IEnumerable<string> names, DiagnosticBag diagnostics)
    {
        var table = new NameTable(kind, diagnostics);
        foreach (string name in names)
        {
            table.Add(name, SourceSpan.None);
        }

        return table;
    }

    public int? Find(string name) => indexes.TryGetValue(name, out int index) ? index : null;

    /// <summary>Adds a name that must be new. Returns null after reporting a duplicate.</summary>
    public int? Declare(string name, SourceSpan at)
    {
        if (Find(name) is not { } first)
        {
            return Mention(name, at);
        }

        diagnostics.Add(Catalog.DuplicateName(at, kind, name, spans[first]));
        return null;
    }

    /// <summary>Finds a name, adding it if it is new.</summary>
    public int Mention(string name, SourceSpan at)
    {
        if (name.Length == 0)
        {
            diagnostics.Add(Catalog.EmptyName(at));
        }

        return Add(name, at);
    }

    /// <summary>Finds a name that must exist. Returns null after reporting an unknown one.</summary>
    public int? Resolve(string name, SourceSpan at)
    {
        int? index = Find(name);
        if (index is null && !diagnostics.IsFull)
        {
            diagnostics.Add(Catalog.UnknownName(at, kind, name, names));
        }

        return index;
    }

    private int Add(string name, SourceSpan at)
    {
        if (!indexes.TryAdd(name, names.Count))
        {
            return indexes[name];
        }

        names.Add(name);
        spans.Add(at);
        return names.Count - 1;
    }
}
