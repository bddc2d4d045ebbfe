using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Binds a <c>layout</c> block to the machines of a problem.</summary>
internal static class LayoutBinder
{
    /// <summary>Returns null after reporting a block that does not place exactly the problem's machines.</summary>
    public static NamedLayout? Bind(LayoutDeclaration layout, Problem problem, DiagnosticBag diagnostics)
    {
        int errors = diagnostics.ErrorCount;
        var machines = NameTable.Of("machine", [.. problem.Instance.Machines, .. problem.IgnoredMachines], diagnostics);
        var cells = new NameTable("cell", diagnostics);
        int[] machineCells = [.. Enumerable.Repeat(-1, problem.MachineCount)];
        foreach (var cell in layout.Children.OfType<CellStatement>())
        {
            foreach (var name in cell.Machines)
            {
                // A cell that holds only ignored machines drops out with them.
                if (machines.Resolve(name.Value, name.Span) is { } machine && machine < problem.MachineCount)
                {
                    machineCells[machine] = cells.Mention(cell.Name.Value, cell.Name.Span);
                }
            }
        }

        if (diagnostics.ErrorCount > errors || layout.Children.Any(cell => cell is BrokenStatement))
        {
            return null;
        }

        if (machineCells.Contains(-1))
        {
            var missing = problem.Instance.Machines.Where((_, machine) => machineCells[machine] < 0);
            diagnostics.Add(Catalog.LayoutMissesMachines(layout.Name.Span, layout.Name.Value, missing));
            return null;
        }

        return new(layout.Name.Value, [.. cells.All], [.. machineCells]) { Span = layout.Name.Span };
    }
}
