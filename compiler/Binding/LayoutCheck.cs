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
        var placed = new NameTable("machine", diagnostics);
        var known = scope.IsIncomplete || scope.Instances.Any(bound => bound.Instance is null)
            ? null
            : NameTable.Of("machine", scope.Instances.SelectMany(bound => bound.Instance!.Machines), diagnostics);
        foreach (var cell in layout.Children.OfType<CellStatement>())
        {
            cells.Declare(cell.Name.Value, cell.Name.Span);
            foreach (var machine in cell.Machines)
            {
                placed.Declare(machine.Value, machine.Span);
                known?.Resolve(machine.Value, machine.Span);
            }
        }
    }
}
