using System.Runtime.InteropServices;
using CellFormation.Data.Tables;
using CellFormation.Data.Times;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>A shop while its rows are read. It stops the reading as soon as a limit is passed.</summary>
internal sealed class ShopDraft(DataRequest request, DiagnosticBag diagnostics)
{
    private readonly OrderedDictionary<string, PartDraft> parts = new(Names.Comparer);
    private readonly OrderedDictionary<string, string> machines = new(Names.Comparer);
    private readonly Dictionary<string, int> asSpelled = [];
    private readonly NearNames nearMachines = new();
    private PartDraft? last;

    public IEnumerable<PartDraft> Parts => parts.Values;

    public TimeTable Times { get; } = new(request, diagnostics);

    /// <summary>Data frames write whole numbers as 4.0 in a column that has gaps.</summary>
    public static string MachineName(string text) =>
        text.EndsWith(".0", StringComparison.Ordinal) && text[..^2] is [_, ..] digits && digits.All(char.IsAsciiDigit)
            ? digits
            : text;

    /// <summary>Finds a machine's index, adding the machine if it is new.</summary>
    public int Machine(string text, Field at)
    {
        if (asSpelled.TryGetValue(text, out int index))
        {
            return index;
        }

        string name = MachineName(text);
        if (machines.TryAdd(name, name, out index))
        {
            Admit(name, at, machines.Count, "machine", Limits.Machines);
            if (nearMachines.Add(name) is { } earlier)
            {
                diagnostics.Add(Catalog.NearName(at, "machine", name, earlier));
            }
        }

        return asSpelled[text] = index;
    }

    /// <summary>Finds a part, adding it if it is new.</summary>
    public PartDraft Part(string name, Field at)
    {
        if (last?.Name == name)
        {
            return last;
        }

        if (!parts.TryGetValue(name, out var part))
        {
            parts.Add(name, part = new(name, at));
            Admit(name, at, parts.Count, "part", Limits.Parts);

            // A slip in one row splits a part's route, so the two names are neighbours.
            if (last is not null && NearNames.AreNear(name, last.Name))
            {
                diagnostics.Add(Catalog.NearName(at, "part", name, last.Name));
            }
        }

        return last = part;
    }

    /// <summary>The parts that have a plan. Machines are listed as they were added, or else as the routes come to them.</summary>
    public Instance Build(string name, bool keepsMachineOrder)
    {
        var kept = Parts.Where(part => part.Plans.Count > 0).ToList();
        var order = keepsMachineOrder ? [.. Enumerable.Range(0, machines.Count)] : MachinesAsMet(kept);
        var place = new int[machines.Count];
        for (int index = 0; index < order.Count; index++)
        {
            place[order[index]] = index;
        }

        Choices.Multiply(kept, step => (request.CenterOf(machines.GetAt(step.Machine).Value), Times[step.Time]));
        return new(
            name,
            [.. order.Select(machine => machines.GetAt(machine).Value)],
            [.. kept.Select(part => new Part(part.Name, part.Demand, [.. part.Plans.Select(plan => Finish(plan, place))]))])
        {
            TimeFaults = Times.Faults,
        };
    }

    private Plan Finish(PlanDraft plan, int[] place)
    {
        var operations = new int[plan.Steps.Count];
        OperationTime[] times = Times.IsUsable ? new OperationTime[operations.Length] : [];
        for (int index = 0; index < operations.Length; index++)
        {
            operations[index] = place[plan.Steps[index].Machine];
        }

        for (int index = 0; index < times.Length; index++)
        {
            times.AsSpan()[index] = Times[plan.Steps[index].Time];
        }

        return new(plan.Name, ImmutableCollectionsMarshal.AsImmutableArray(operations), plan.IsOrdered)
        {
            Times = ImmutableCollectionsMarshal.AsImmutableArray(times),
            Cost = plan.Cost,
        };
    }

    private List<int> MachinesAsMet(List<PartDraft> kept)
    {
        List<int> order = [];
        var isMet = new bool[machines.Count];
        foreach (var plan in kept.SelectMany(part => part.Plans))
        {
            foreach (var step in plan.Steps)
            {
                if (!isMet[step.Machine])
                {
                    isMet[step.Machine] = true;
                    order.Add(step.Machine);
                }
            }
        }

        return order;
    }

    private void Admit(string name, Field at, int count, string kind, int limit)
    {
        if (count > limit)
        {
            throw new DataFaultException(Catalog.PastLimit(at.Span, $"{kind}s", limit));
        }

        if (name is "#N/A" or "#NV" or ['#', >= 'A' and <= 'Z', .., '!' or '?'])
        {
            diagnostics.Add(Catalog.BadValue(at, $"a {kind}", "a formula has failed here; mend it and save the file again"));
        }
    }
}
