using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>What is wrong or odd about an instance as a whole, wherever it came from.</summary>
internal static class InstanceCheck
{
    public static IEnumerable<Diagnostic> Run(Instance instance, SourceSpan at)
    {
        if (instance.OwnedMachines > Limits.Machines)
        {
            return [Catalog.PastLimit(at, "machines", Limits.Machines)];
        }

        if (instance.Parts.Length > Limits.Parts)
        {
            return [Catalog.PastLimit(at, "parts", Limits.Parts)];
        }

        if (instance.Parts.FirstOrDefault(part => part.Plans.Length > Limits.PlansPerPart) is { } varied)
        {
            return [Catalog.PastLimit(at, $"plans for part {Wording.Quote(varied.Name)}", Limits.PlansPerPart)];
        }

        var unrouted = instance.Parts.Where(IsUnrouted).Select(part => part.Name).ToList();
        if (unrouted.Count == instance.Parts.Length)
        {
            return [Catalog.EmptyInstance(at, instance.Name)];
        }

        var used = new bool[instance.Machines.Length];
        foreach (var plan in instance.Parts.SelectMany(part => part.Plans))
        {
            foreach (int machine in plan.Machines)
            {
                used[machine] = true;
            }
        }

        // A work centre is reported where it is described, and any other machine with the instance.
        List<Diagnostic> described = [];
        List<string> idle = [];
        for (int machine = 0; machine < used.Length; machine++)
        {
            if (!used[machine] && instance.CenterOf(machine).Span is { } span)
            {
                var inUse = instance.Machines.Where((_, other) => used[other]);
                described.Add(Catalog.UnusedWorkCenter(span, instance.Machines[machine], inUse));
            }
            else if (!used[machine])
            {
                idle.Add(instance.Machines[machine]);
            }
        }

        return
        [
            .. described,
            .. idle.Count > 0 ? [Catalog.IdleMachines(at, idle)] : Array.Empty<Diagnostic>(),
            .. unrouted.Count > 0 ? [Catalog.UnroutedParts(at, unrouted)] : Array.Empty<Diagnostic>(),
        ];
    }

    public static bool IsUnrouted(Part part) => part.Plans.All(plan => plan.Machines.IsEmpty);
}
