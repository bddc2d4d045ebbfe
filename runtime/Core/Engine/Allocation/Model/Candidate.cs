using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>A whole layout under the engine's numbering. It may break the limits. Nobody changes its arrays.</summary>
/// <param name="Cells">The number of cells.</param>
/// <param name="Counts">The machines by work centre and cell.</param>
/// <param name="PlanOf">By part.</param>
/// <param name="CellOf">By part.</param>
/// <param name="Places">By step: a cell, or <see cref="Layout.Split"/>. Only those of the chosen plans have a meaning.</param>
internal sealed record Candidate(int Cells, int[] Counts, int[] PlanOf, int[] CellOf, int[] Places)
{
    /// <summary>The floor, with every part in the first cell on its first plan, and every step split.</summary>
    public static Candidate Of(AllocationModel model, Floor floor, int cells) => Of(model, floor.Counts(cells), cells);

    public static Candidate Of(AllocationModel model, int[] counts, int cells)
    {
        var places = new int[model.Routings.StepCount];
        Array.Fill(places, Layout.Split);
        return new(cells, counts, model.Routings.FirstPlan[..^1], new int[model.Routings.PartCount], places);
    }

    /// <summary>A part whose plan is not allowed here takes its first allowed one.</summary>
    public static Candidate Of(AllocationModel model, Layout layout)
    {
        var (routings, floor) = (model.Routings, layout.Floor);
        var candidate = Of(model, floor, layout.CellCount) with { CellOf = [.. layout.PartCells] };
        foreach (var (j, part) in model.Problem.Instance.Parts.Index())
        {
            int first = routings.FirstPlan[j], index = layout.PartPlans[j];
            int plan = Array.IndexOf(routings.IndexInPart, index, first, routings.FirstPlan[j + 1] - first);
            if (plan < 0)
            {
                continue;
            }

            candidate.PlanOf[j] = plan;
            var places = layout.PlacesOf(j, part.Plans[index], floor);
            int[] stepOf = routings.StepsOf(part, index).OfOperation;
            for (int i = 0; i < places.Length; i++)
            {
                // Where a whole visit is one step, it is in its part's cell if all its operations are, and else split.
                ref int place = ref candidate.Places[routings.FirstStep[plan] + stepOf[i]];
                bool isFirst = Array.IndexOf(stepOf, stepOf[i]) == i;
                bool isHome = places[i] == layout.PartCells[j] && (isFirst || place == places[i]);
                place = routings.IsSequenced || isHome ? places[i] : Layout.Split;
            }
        }

        return candidate;
    }

    public Layout ToLayout(AllocationModel model)
    {
        var routings = model.Routings;
        ImmutableArray<int> PlacesOf(Part part, int j) => routings.StepsOf(part, routings.IndexInPart[PlanOf[j]])
            .PlacesOfOperations(Places[routings.FirstStep[PlanOf[j]]..routings.FirstStep[PlanOf[j] + 1]]);

        var floor = Floor.OfCounts([.. Counts.Chunk(Cells)]);
        return Layout.On(floor, [.. CellOf], [.. PlanOf.Select(plan => routings.IndexInPart[plan])]) with
        {
            Places = [.. model.Problem.Instance.Parts.Select(PlacesOf)],
        };
    }
}
