using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation;

/// <summary>The part of <see cref="ArgumentCheck"/> that concerns a baseline, or a layout that is to be scored.</summary>
internal static class LayoutArgumentCheck
{
    /// <summary>Checks only that the layout can be read. Wrong counts and places are for the evaluation to report.</summary>
    public static void Run(Layout layout, Instance instance, ArgumentFaults faults)
    {
        var parts = instance.Parts;
        faults.RequireIndexes(layout.MachineCells, _ => Limits.Number, "MachineCells", instance.Machines.Length);
        faults.RequireIndexes(layout.PartCells, _ => Limits.Number, "PartCells", parts.Length);
        faults.RequireIndexes(layout.PartPlans, j => parts[j].Plans.Length, "PartPlans", parts.Length);
        CheckFurther(layout.FurtherMachines, instance, Limits.Number, "FurtherMachines", faults);
        faults.RequireItems(layout.Places, "Places");
        faults.Require(
            layout.Places.IsEmpty || layout.Places.Length == parts.Length,
            $"Places has a length of {layout.Places.Length}, but needs 0 or {parts.Length}");
        foreach (var (j, places) in layout.Places.Index())
        {
            int operations = parts[j].Plans[layout.PartPlans[j]].Operations.Length;
            faults.RequireItems(places, $"Places[{j}]");
            faults.Require(places.Length == operations, $"Places[{j}] has a length of {places.Length}, but needs {operations}");
            faults.Require(
                places.All(place => place is Layout.Split or (>= 0 and < Limits.Number)),
                $"Places[{j}] has a place that is neither a cell nor Layout.Split");
        }
    }

    public static void Run(NamedLayout baseline, Instance instance, ArgumentFaults faults)
    {
        faults.Require(baseline.Name is not null, $"Baseline.Name is null");
        faults.RequireItems(baseline.CellNames, "Baseline.CellNames", fewest: 1);
        faults.RequireNames(baseline.CellNames, "Baseline.CellNames");
        int cells = baseline.CellNames.Length;
        faults.RequireIndexes(baseline.MachineCells, _ => cells, "Baseline.MachineCells", instance.Machines.Length);
        CheckFurther(baseline.FurtherMachines, instance, cells, "Baseline.FurtherMachines", faults);

        int[][] cellsOf = baseline.Floor.CellsOf;
        faults.Require(cellsOf.SelectMany(cell => cell).Distinct().Count() == cells, $"Baseline has a cell without a machine");
        foreach (var (machine, name) in instance.Machines.Index())
        {
            var (placed, owned) = (cellsOf[machine].Length, instance.CenterOf(machine).Count);
            faults.Require(placed == owned, $"Baseline places {placed} of {Wording.Quote(name)}, but the shop owns {owned}");
        }
    }

    private static void CheckFurther(
        ImmutableArray<PlacedMachine> further, Instance instance, int cells, string what, ArgumentFaults faults)
    {
        faults.RequireItems(further, what);
        foreach (var (index, (machine, cell)) in further.Index())
        {
            faults.RequireIndex(machine, instance.Machines.Length, $"{what}[{index}].Machine");
            faults.RequireIndex(cell, cells, $"{what}[{index}].Cell");
        }
    }
}
