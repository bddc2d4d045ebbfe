using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Checks a <c>layout</c> block on its own, since a block that no model uses is never bound to an instance.</summary>
internal static class LayoutCheck
{
    public static void Run(LayoutDeclaration layout, Scope scope, DiagnosticBag diagnostics)
    {
        var cells = new NameTable("cell", diagnostics);
        foreach (var cell in layout.Children.OfType<CellStatement>())
        {
            cells.Declare(cell.Name.Value, cell.Name.Span);
        }

        var entries = LayoutEntry.AllOf(layout, diagnostics);
        if (scope.IsIncomplete || scope.Instances.Any(bound => bound.Instance is null))
        {
            return;
        }

        var shops = scope.Instances.Select(bound => new MachineNames(bound.Instance!, diagnostics)).ToList();
        var known = NameTable.Of("machine", shops.SelectMany(shop => shop.All), diagnostics);
        var tallies = shops.ConvertAll(shop => new LayoutTally(shop));
        foreach (var entry in entries.Where(entry => known.Resolve(entry.Name.Value, entry.Name.Span) is not null))
        {
            // The block may be meant for any of the instances, so an entry is wrong only if it fits none.
            var faults = tallies.FindAll(tally => tally.Knows(entry)).ConvertAll(tally => tally.Add(entry));
            if (!faults.Contains(null))
            {
                diagnostics.Add(faults[0]!);
            }
        }
    }
}
