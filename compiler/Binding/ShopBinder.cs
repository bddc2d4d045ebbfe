using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Binds an instance that is written out in the file: its machines, parts and matrices.</summary>
internal sealed class ShopBinder(WorkCenterBinder centers, DiagnosticBag diagnostics)
{
    private readonly NameTable machines = new("machine", diagnostics);
    private readonly NameTable partNames = new("part", diagnostics);
    private readonly List<Part> parts = [];
    private bool machinesAreDeclared;
    private int declaredCount;

    public Instance Bind(InstanceDeclaration declaration)
    {
        foreach (var machine in declaration.Children.OfType<MachinesStatement>().SelectMany(statement => statement.Machines))
        {
            machines.Declare(machine.Value, machine.Span);
            machinesAreDeclared = true;
        }

        // A broken 'machines' line may have declared more, so unknown names would be false alarms.
        machinesAreDeclared &= !declaration.Children.OfType<BrokenStatement>()
            .Any(broken => broken.Span.Text.StartsWith("machine", StringComparison.OrdinalIgnoreCase));

        declaredCount = machines.All.Count;
        var partBinder = new PartBinder(Machine, centers, diagnostics);
        foreach (var statement in declaration.Children)
        {
            if (statement is PartStatement part)
            {
                AddPart(partBinder.Bind(part), part.Name.Span);
            }
            else if (statement is MatrixStatement matrix)
            {
                BindMatrix(matrix);
            }
        }

        return new(declaration.Name.Value, [.. machines.All], [.. parts]);
    }

    private void BindMatrix(MatrixStatement statement)
    {
        if (statement.Children.Any(row => row is BrokenStatement)
            || WordMatrix.Read([.. statement.Children.Cast<MatrixRow>().Select(row => row.Items)], diagnostics) is not { } matrix)
        {
            return;
        }

        var at = statement.Body!.Open.Span;
        int[] machineOfRow = MachinesOfRows(matrix, at);
        foreach (var (column, rows) in matrix.Columns.Index())
        {
            var name = matrix.ColumnNames?[column];
            var plan = new Plan("1", [.. rows.Select(row => machineOfRow[row])], isOrdered: false);
            AddPart(new(name?.Value ?? $"P{parts.Count + 1}", 1, [plan]), name?.Span ?? at);
        }
    }

    private int[] MachinesOfRows(WordMatrix matrix, SourceSpan at)
    {
        if (matrix.RowNames is { } names)
        {
            var rows = new NameTable("row", diagnostics);
            return [.. names.Select(name => rows.Declare(name.Value, name.Span) is null ? 0 : Machine(name))];
        }

        if (machinesAreDeclared && matrix.RowCount != declaredCount)
        {
            diagnostics.Add(Catalog.MatrixRowCount(at, matrix.RowCount, declaredCount));
        }

        return [.. Enumerable.Range(0, matrix.RowCount)
            .Select(row => machinesAreDeclared ? row : machines.Mention($"M{row + 1}", at))];
    }

    // After an error the instance is only used to check more names, so any index will do.
    private int Machine(Token name) => machinesAreDeclared && !centers.Knows(name.Value)
        ? machines.Resolve(name.Value, name.Span) ?? 0
        : machines.Mention(name.Value, name.Span);

    private void AddPart(Part part, SourceSpan at)
    {
        if (partNames.Declare(part.Name, at) is not null)
        {
            parts.Add(part);
        }
    }
}
