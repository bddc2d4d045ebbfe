using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.Compact;

/// <summary>
/// Parts that the objective cannot tell apart, merged under the first one's name. A column then counts parts of a group
/// where the paper's models have a binary for each part.
/// </summary>
internal sealed class PartGroups
{
    private readonly int[] sizes;
    private readonly long[] weights;

    public PartGroups(Problem problem)
    {
        int[][] allowed = problem.AllowedPlans();
        long[] partWeights = IntegerWeights.Of(problem).Parts;
        bool isSequenced = problem.Objective.Counts(Measure.Moves);
        string Routes(Part part) =>
            string.Join('|', part.Plans.Select(plan => string.Join(' ', isSequenced ? plan.Operations : plan.Machines)));

        var groups = problem.Instance.Parts
            .Select((part, j) => part with { Plans = [.. allowed[j].Select(plan => part.Plans[plan])] })
            .Index().GroupBy(part => (Weight: partWeights[part.Index], Routes(part.Item)), part => part.Item).ToList();
        var merged = problem.Instance with { Parts = [.. groups.Select(group => group.First())] };
        sizes = [.. groups.Select(group => group.Count())];
        weights = [.. groups.Select(group => group.Key.Weight)];
        Names = Labels.Of(merged.Parts, part => part.Name);
        Plans = new(new(merged));
        Largest = sizes.Max();
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>The allowed plans. Their <see cref="OpenPlan.Part"/> is the group.</summary>
    public PlanList Plans { get; }

    /// <summary>The number of parts in the largest group.</summary>
    public int Largest { get; }

    /// <summary>The number of parts that may follow a plan.</summary>
    public int SizeOf(int plan) => sizes[Plans[plan].Part];

    /// <summary>How much each part that follows a plan counts in the objective.</summary>
    public double WeightOf(int plan) => weights[Plans[plan].Part];

    /// <summary>Whether the plan's parts have another one.</summary>
    public bool HasChoice(int plan) => Plans.CountOfPart(Plans[plan].Part) > 1;

    /// <summary>Adds a row per group: each of its parts follows one plan.</summary>
    /// <param name="model">Takes the rows.</param>
    /// <param name="addTerms">Adds the columns that count a plan's parts.</param>
    public void AddPartRows(LinearModelBuilder model, Action<int> addTerms)
    {
        model.BeginRows("part", null, Names);
        for (int group = 0; group < sizes.Length; group++)
        {
            foreach (int plan in Plans.OfPart(group))
            {
                addTerms(plan);
            }

            model.EqualTo(sizes[group]);
        }
    }

    /// <summary>Adds a column per plan that counts the parts that follow it.</summary>
    public ColumnBlock AddPlanCounts(LinearModelBuilder model)
    {
        var follows = model.Counts("u", Largest, Plans.Labels);
        AddPartRows(model, plan => model.Term(follows[plan]));
        return follows;
    }
}
