namespace CellFormation.Problems;

/// <summary>Operations that count as one, and so have one place. The load is in seconds.</summary>
internal readonly record struct Step(int Machine, long Load);

/// <summary>
/// A plan as the solvers place it. Consecutive operations on one work centre are one step, and so are all operations on one
/// work centre where the order is unknown.
/// </summary>
/// <param name="All">The steps, in the order of their first operations.</param>
/// <param name="OfOperation">The step that each of the plan's operations belongs to.</param>
internal sealed record Steps(Step[] All, int[] OfOperation)
{
    public long Load => All.Sum(step => step.Load);

    public static Steps Of(Part part, Plan plan)
    {
        List<Step> steps = [];
        var ofOperation = new int[plan.Operations.Length];
        for (int i = 0; i < ofOperation.Length; i++)
        {
            int machine = plan.Operations[i];
            int earlier = plan.IsOrdered ? i - 1 : plan.Operations.IndexOf(machine);
            bool continues = earlier >= 0 && earlier < i && plan.Operations[earlier] == machine;
            ofOperation[i] = continues ? ofOperation[earlier] : steps.Count;
            if (!continues)
            {
                steps.Add(new(machine, 0));
            }

            steps[ofOperation[i]] = new(machine, steps[ofOperation[i]].Load + plan.LoadOf(i, part.Demand));
        }

        return new([.. steps], ofOperation);
    }

    /// <summary>The place of each operation, from that of each step.</summary>
    public ImmutableArray<int> PlacesOfOperations(int[] placesOfSteps) =>
        [.. Array.ConvertAll(OfOperation, step => placesOfSteps[step])];
}
