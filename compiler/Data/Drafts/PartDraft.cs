using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>A part, and where it was first named.</summary>
internal sealed class PartDraft(string name, Field at)
{
    public string Name => name;

    public Field At => at;

    public decimal Demand { get; set; } = 1;

    /// <summary>The first demand that was written beside it.</summary>
    public GivenDemand? GivenDemand { get; set; }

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

        bool isNamed = plan.Length > 0;
        for (int number = Plans.Count + 1; plan.Length == 0; number++)
        {
            plan = Find($"{number}") is null ? $"{number}" : "";
        }

        Plans.Add(new(plan, where) { IsNamed = isNamed });
        return Plans[^1];
    }
}

/// <summary>An operation on a machine.</summary>
/// <param name="Machine">The machine's index in the draft.</param>
/// <param name="Key">Stands for its place in the sequence, or is -1.</param>
/// <param name="Time">Its index in the table of times, or -1.</param>
/// <param name="IsOption">Whether it is another way to do the operation before it.</param>
internal readonly record struct Step(int Machine, int Key = -1, int Time = -1, bool IsOption = false);

internal sealed class PlanDraft(string name, Field at)
{
    public string Name => name;

    public Field At => at;

    public List<Step> Steps { get; set; } = [];

    public bool IsOrdered { get; set; }

    /// <summary>False if the name is only a number that the plan was given.</summary>
    public bool IsNamed { get; init; }

    public decimal Cost { get; set; }
}
