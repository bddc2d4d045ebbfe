using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Binds a <c>layout</c> block to the machines of a problem.</summary>
/// <param name="shop">The machines of the problem's instance, with those that it ignores.</param>
/// <param name="diagnostics">Takes the faults.</param>
internal sealed class LayoutBinder(MachineNames shop, DiagnosticBag diagnostics)
{
    /// <summary>Returns null after reporting a block that does not place exactly the problem's machines.</summary>
    public NamedLayout? Bind(LayoutDeclaration layout, Problem problem)
    {
        int errors = diagnostics.ErrorCount;
        var kept = NameTable.Of("machine", problem.Instance.Machines, diagnostics);
        var (cells, tally) = (new NameTable("cell", diagnostics), new LayoutTally(shop));
        var cellsOf = problem.Instance.Machines.Select(_ => new List<int>()).ToArray();
        var lastEntries = new LayoutEntry?[problem.MachineCount];
        foreach (var entry in LayoutEntry.AllOf(layout, diagnostics))
        {
            // A cell that holds only ignored machines drops out with them.
            if (shop.Resolve(entry.Name) is not { } known || kept.Find(shop.Instance.Machines[known]) is not { } machine)
            {
                continue;
            }

            if (tally.Add(entry) is { } fault)
            {
                diagnostics.Add(fault);
                continue;
            }

            cellsOf[machine].AddRange(Enumerable.Repeat(cells.Mention(entry.Cell.Name.Value, entry.Cell.Name.Span), entry.Count));
            lastEntries[machine] = entry;
        }

        if (diagnostics.ErrorCount > errors || layout.Children.Any(cell => cell is BrokenStatement))
        {
            return null;
        }

        ReportUnplaced(layout, problem.Instance, cellsOf, lastEntries);
        if (diagnostics.ErrorCount > errors)
        {
            return null;
        }

        var floor = new Floor(Array.ConvertAll(cellsOf, list => list.ToArray()));
        return new(layout.Name.Value, [.. cells.All], floor.FirstCells)
        {
            FurtherMachines = floor.FurtherMachines,
            Span = layout.Name.Span,
        };
    }

    private void ReportUnplaced(LayoutDeclaration layout, Instance instance, List<int>[] cellsOf, LayoutEntry?[] lastEntries)
    {
        List<string> missing = [];
        for (int machine = 0; machine < cellsOf.Length; machine++)
        {
            var (name, owned) = (instance.Machines[machine], instance.CenterOf(machine).Count);
            if (lastEntries[machine] is not { } last)
            {
                missing.Add(name);
            }
            else if (cellsOf[machine].Count < owned)
            {
                diagnostics.Add(Catalog.LayoutHasTooFew(last.Node.Span, name, cellsOf[machine].Count, owned));
            }
        }

        if (missing.Count > 0)
        {
            diagnostics.Add(Catalog.LayoutMissesMachines(layout.Name.Span, layout.Name.Value, missing));
        }
    }
}
