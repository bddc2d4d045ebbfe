using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>So many machines of one name, in one cell of a <c>layout</c> block.</summary>
internal sealed record LayoutEntry(CellStatement Cell, PlacedNode Node, int Count)
{
    public Token Name => Node.Machine;

    /// <summary>The entries in reading order. A faulty count is reported, and taken as 1.</summary>
    public static List<LayoutEntry> AllOf(LayoutDeclaration layout, DiagnosticBag diagnostics)
    {
        var values = new ValueBinder(diagnostics);
        int CountOf(PlacedNode node) => node.Count is null ? 1 : (int)(values.Positive(node.Count, decimals: 0, "a count") ?? 1);

        return [.. layout.Children.OfType<CellStatement>()
            .SelectMany(cell => cell.Placed, (cell, node) => new LayoutEntry(cell, node, CountOf(node)))];
    }
}

/// <summary>Counts the machines that a layout places against those that one shop owns.</summary>
internal sealed class LayoutTally(MachineNames shop)
{
    private readonly long[] placed = new long[shop.Instance.Machines.Length];
    private readonly Dictionary<string, Token> firstUses = new(Names.Comparer);

    public bool Knows(LayoutEntry entry) => shop.Find(entry.Name.Value) is not null;

    /// <summary>Adds an entry whose name the shop knows. Returns the fault if the shop has no machine left for it.</summary>
    public Diagnostic? Add(LayoutEntry entry)
    {
        var (name, machine) = (entry.Name, shop.Find(entry.Name.Value)!.Value);
        int owned = shop.Instance.CenterOf(machine).Count;
        bool isSingle = owned == 1 || shop.IsMember(name.Value);
        if (!firstUses.TryAdd(name.Value, name) && isSingle)
        {
            return Catalog.DuplicateName(name.Span, "machine", name.Value, firstUses[name.Value].Span);
        }

        if (isSingle && entry.Count > 1)
        {
            return Catalog.LayoutHasTooMany(entry.Node.Span, name.Value, entry.Count, owned: 1);
        }

        placed[machine] += entry.Count;
        return placed[machine] > owned
            ? Catalog.LayoutHasTooMany(entry.Node.Span, shop.Instance.Machines[machine], placed[machine], owned)
            : null;
    }
}
