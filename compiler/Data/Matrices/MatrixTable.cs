using CellFormation.Data.Literature;
using CellFormation.Data.Tables;
using CellFormation.Data.Times;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Matrices;

/// <summary>A machine-part matrix, with or without labels, and perhaps with the parts' demands and plans beside it.</summary>
internal sealed class MatrixTable(Table table, MatrixFrame frame, DataRequest request) : IShape
{
    public DataReading Read(string instanceName, DiagnosticBag diagnostics)
    {
        bool rowsAreParts = RowsAreParts();
        var grid = new MatrixGrid(table, frame, rowsAreParts, request, diagnostics);
        CheckStatements(grid, rowsAreParts, diagnostics);
        CheckSizes(grid, diagnostics);
        foreach (var (column, first) in table.Uncalculated.Where(cell => !Remarks.IsTotal(frame.Heading(cell.Column))))
        {
            // Sums beside a matrix are often formulas, and are not needed.
            bool isMargin = MatrixFrame.IsMargin(frame.Heading(column)) || MatrixFrame.IsMargin(first.Row.FirstText);
            diagnostics.AddRange(Remarks.IsTotal(first.Row.FirstText) ? []
                : [isMargin || frame.Heading(column).Length == 0 ? Catalog.FormulaUnread(first, Field.ColumnName(column))
                    : Catalog.FormulaNeeded(first)]);
        }

        var shop = new ShopDraft(request, diagnostics);
        AddMachines(grid, shop);
        var demands = grid.MarginName(Role.Demand) is { } heading && !request.HasForecast && request["demand"]?.Is("none") != true
            ? new DemandColumn(table, heading, request)
            : null;
        var times = request["time"]?.Is("none") == false ? new BareTimes(request, shop.Times, diagnostics) : null;
        var entries = new MatrixEntries(request, times, diagnostics);
        AddParts(grid, shop, entries, demands, diagnostics);
        bool isOrdered = entries.Finish(rowsAreParts), hasDemand = demands?.Apply(shop, diagnostics) ?? false;

        var margins = new[] { Role.Plan, Role.Demand }.Where(
            role => grid.MarginName(role) is not null && (hasDemand || role == Role.Plan));
        return new(
            shop.Build(instanceName, keepsMachineOrder: true),
            times is not null ? "a matrix of times" : isOrdered ? "a matrix of operation numbers" : "a matrix",
            [new("rows", rowsAreParts ? "parts" : "machines"),
                .. margins.Select(role => new Stated(role.Keyword(), Names.Quoted(grid.MarginName(role)!))), .. times?.Mapping
                    ?? []]);
    }

    private bool RowsAreParts() => request["rows"] is not { } rows
        ? request["part"] is not null
            || (request["machine"] is null && (table.Matrix?.RowsAreParts == true || Orientation.RowsAreParts(frame)))
        : rows.Value.ToLowerInvariant() switch
        {
            "parts" or "part" => true,
            "machines" or "machine" => false,
            _ => throw new DataFaultException(
                Catalog.UnknownName(rows.ValueSpan, "kind of row", rows.Value, ["machines", "parts"])),
        };

    private void CheckStatements(MatrixGrid grid, bool rowsAreParts, DiagnosticBag diagnostics)
    {
        string labelled = rowsAreParts ? "part" : "machine";
        request.AllowOnly("a matrix", diagnostics, "rows", "demand", "plan", "time", labelled);
        List<string> labels = [.. frame.Labels.Select(frame.Heading).Where(heading => heading.Length > 0)];
        var unknown = new[] { Role.Demand, Role.Plan }.Where(role => grid.MarginName(role) is null)
            .Select(role => request[role.Keyword()])
            .Append(labels.Contains(request[labelled]?.Value, Names.Comparer) ? null : request[labelled]);
        foreach (var mapping in unknown.OfType<Mapping>().Where(mapping => !mapping.Is("none")))
        {
            diagnostics.Add(Catalog.UnknownColumn(
                mapping.ValueSpan, mapping.Value, [.. frame.Header?.Values.Where(value => value.Length > 0) ?? []]));
        }
    }

    /// <summary>A line <c>m n</c> above the matrix must be true, or the file has been cut short.</summary>
    private void CheckSizes(MatrixGrid grid, DiagnosticBag diagnostics)
    {
        if (frame.Titles is [var sizes, ..] && IncidenceList.GivesSizes(sizes)
            && !sizes.Filled.Select(column => sizes[column]).ToHashSet().SetEquals([$"{grid.MachineCount}", $"{grid.PartLines}"]))
        {
            diagnostics.Add(Catalog.MatrixSizeDiffers(sizes.First, grid.MachineCount, grid.PartLines));
        }
    }

    private static void AddMachines(MatrixGrid grid, ShopDraft shop)
    {
        for (int machine = 0; machine < grid.MachineCount && grid.PartLines > 0; machine++)
        {
            var label = grid.MachineLabel(machine);
            if (label is { IsEmpty: true })
            {
                throw new DataFaultException(Catalog.ValueMissing(label, "machine"));
            }

            if (shop.Machine(label?.Name ?? $"M{machine + 1}", label ?? grid[machine, 0]) is var first && first != machine)
            {
                throw new DataFaultException(
                    Catalog.RepeatedLabel(label!, $"machine {Wording.Quote(label!.Text)}",
                        grid.MachineLabel(first)!));
            }
        }
    }

    private static void AddParts(
        MatrixGrid grid, ShopDraft shop, MatrixEntries entries, DemandColumn? demands, DiagnosticBag diagnostics)
    {
        PartDraft? part = null;
        for (int line = 0; line < grid.PartLines && grid.MachineCount > 0 && !diagnostics.IsFull; line++)
        {
            var (label, plan) = (grid.PartLabel(line), grid.Margin(Role.Plan, line));
            var at = label ?? grid[0, line];
            if (label is { IsEmpty: true } && (plan is null || part is null))
            {
                diagnostics.Add(Catalog.ValueMissing(at, "part"));
                continue;
            }

            part = label is { IsEmpty: true } ? part! : shop.Part(label?.Name ?? $"P{line + 1}", at);
            if (part.Find(plan?.Name ?? "1") is { } first)
            {
                string what = $"{(plan is null ? "" : $"plan {Wording.Quote(first.Name)} of ")}part {Wording.Quote(part.Name)}";
                diagnostics.Add(Catalog.RepeatedLabel(at, what, first.At));
                continue;
            }

            entries.Add(part, part.Add(plan?.Name ?? "", at), grid, line);
            demands?.Add(part, grid.Margin(Role.Demand, line)!);
        }
    }
}
