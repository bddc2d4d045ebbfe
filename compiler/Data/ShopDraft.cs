using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>A shop while its rows are read. It stops the reading as soon as a limit is passed.</summary>
internal sealed class ShopDraft(DiagnosticBag diagnostics)
{
    private readonly OrderedDictionary<string, PartDraft> parts = new(Names.Comparer);
    private readonly OrderedDictionary<string, string> machines = new(Names.Comparer);
    private readonly NearNames nearMachines = new();

    public IEnumerable<PartDraft> Parts => parts.Values;

    /// <summary>Finds a machine's index, adding the machine if it is new.</summary>
    public int Machine(string name, Field at)
    {
        // Data frames write whole numbers as 4.0 in a column that has gaps.
        name = name.EndsWith(".0", StringComparison.Ordinal) && name[..^2] is [_, ..] digits && digits.All(char.IsAsciiDigit)
            ? digits
            : name;
        if (machines.TryAdd(name, name, out int index))
        {
            Admit(name, at, machines.Count, "machine", Limits.Machines);
            if (nearMachines.Add(name) is { } earlier)
            {
                diagnostics.Add(Catalog.NearMachineName(at, name, earlier));
            }
        }

        return index;
    }

    /// <summary>Finds a part, adding it if it is new.</summary>
    public PartDraft Part(string name, Field at)
    {
        if (!parts.TryGetValue(name, out var part))
        {
            parts.Add(name, part = new(name, at));
            Admit(name, at, parts.Count, "part", Limits.Parts);
        }

        return part;
    }

    /// <summary>The parts that have a plan. Machines are listed as they were added, or else as the routes come to them.</summary>
    public Instance Build(string name, bool keepsMachineOrder)
    {
        var kept = Parts.Where(part => part.Plans.Count > 0).ToList();
        List<int> order = keepsMachineOrder
            ? [.. Enumerable.Range(0, machines.Count)]
            : [.. kept.SelectMany(part => part.Plans).SelectMany(plan => plan.Steps).Select(step => step.Machine).Distinct()];
        var place = new int[machines.Count];
        foreach (var (index, machine) in order.Index())
        {
            place[machine] = index;
        }

        Plan Finish(PlanDraft plan) => new(plan.Name, [.. plan.Steps.Select(step => place[step.Machine])], plan.IsOrdered);
        return new(
            name,
            [.. order.Select(machine => machines.GetAt(machine).Value)],
            [.. kept.Select(part => new Part(part.Name, part.Demand, [.. part.Plans.Select(Finish)]))]);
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

/// <summary>A part, and where it was first named.</summary>
internal sealed class PartDraft(string name, Field at)
{
    public string Name => name;

    public Field At => at;

    public decimal Demand { get; set; } = 1;

    public List<PlanDraft> Plans { get; } = new(1);

    public PlanDraft? Find(string plan)
    {
        foreach (var known in Plans)
        {
            if (Names.Comparer.Equals(known.Name, plan))
            {
                return known;
            }
        }

        return null;
    }

    /// <summary>Adds a plan. One without a name gets the next free number.</summary>
    public PlanDraft Add(string plan, Field where)
    {
        if (Plans.Count == Limits.PlansPerPart)
        {
            throw new DataFaultException(
                Catalog.PastLimit(where.Span, $"plans for part {Wording.Quote(name)}", Limits.PlansPerPart));
        }

        for (int number = Plans.Count + 1; plan.Length == 0; number++)
        {
            plan = Find($"{number}") is null ? $"{number}" : "";
        }

        Plans.Add(new(plan, where));
        return Plans[^1];
    }
}

/// <summary>An operation. <paramref name="Key"/> stands for its place in the sequence, or is -1.</summary>
internal readonly record struct Step(int Machine, int Key = -1);

internal sealed class PlanDraft(string name, Field at)
{
    public string Name => name;

    public Field At => at;

    public List<Step> Steps { get; set; } = [];

    public bool IsOrdered { get; set; }
}
