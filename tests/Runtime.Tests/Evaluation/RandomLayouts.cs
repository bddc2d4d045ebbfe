using CellFormation.Problems;

namespace CellFormation.Tests.Evaluation;

/// <summary>Layouts that no solver would give: any counts, any places, and operations that are split without need.</summary>
internal static class RandomLayouts
{
    /// <summary>A work centre with a price may get a further machine. No station is loaded past its hours.</summary>
    public static Layout For(Problem problem, int seed)
    {
        var random = new Random(seed);
        int[] CellsFor(WorkCenter center) =>
            [.. Enumerable.Range(0, center.Count + (center.Price is null ? 0 : random.Next(3))).Select(_ => random.Next(3))];

        var floor = new Floor([.. Enumerable.Range(0, problem.MachineCount).Select(i => CellsFor(problem.Instance.CenterOf(i)))]);
        Dictionary<(int Cell, int Machine), long> placed = [];
        int Place(Step step)
        {
            int cell = random.GetItems(floor.CellsOf[step.Machine], 1)[0];
            long load = placed.GetValueOrDefault((cell, step.Machine)) + step.Load;
            if (random.Next(8) == 0 || load > problem.SecondsOf(step.Machine, floor.CountIn(cell, step.Machine)))
            {
                return Layout.Split;
            }

            placed[(cell, step.Machine)] = load;
            return cell;
        }

        var parts = problem.Instance.Parts;
        ImmutableArray<int> plans = [.. parts.Select(part => random.Next(part.Plans.Length))];
        var places = parts.Select((part, j) => Steps.Of(part, part.Plans[plans[j]]))
            .Select(steps => steps.PlacesOfOperations(Array.ConvertAll(steps.All, Place)));
        return (Layout.On(floor, [.. parts.Select(_ => random.Next(3))], plans) with { Places = [.. places] }).Renumbered();
    }
}
