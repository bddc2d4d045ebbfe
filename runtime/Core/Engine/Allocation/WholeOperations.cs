using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Gives each split operation a cell, if one has the hours left for all of it. That never adds an exception or a move. To the
/// objective, an operation in another cell and a split one are often the same, but on the shop floor they are not.
/// </summary>
internal static class WholeOperations
{
    public static Layout Place(Problem problem, Layout layout)
    {
        var floor = layout.Floor;
        long[][] room = [.. floor.CellsOf.Select((cells, center) => Array.ConvertAll(
            cells, cell => problem.SecondsOf(center, floor.CountIn(cell, center)) ?? long.MaxValue))];
        ref long Room(int center, int cell) => ref room[center][Array.IndexOf(floor.CellsOf[center], cell)];

        var steps = problem.Instance.Parts.Select((part, j) => Steps.Of(part, part.Plans[layout.PartPlans[j]])).ToArray();
        var places = Array.ConvertAll(steps, own => new int[own.All.Length]);
        List<(int Part, int Step)> split = [];
        for (int j = 0; j < steps.Length; j++)
        {
            foreach (var (s, step) in steps[j].All.Index())
            {
                places[j][s] = layout.Places[j][Array.IndexOf(steps[j].OfOperation, s)];
                if (places[j][s] == Layout.Split)
                {
                    split.Add((j, s));
                }
                else
                {
                    Room(step.Machine, places[j][s]) -= step.Load;
                }
            }
        }

        // The largest go first. Each prefers its part's cell, then that of the step before or after, and then the fullest.
        foreach (var (j, s) in split.OrderByDescending(at => steps[at.Part].All[at.Step].Load))
        {
            var (center, load) = steps[j].All[s];
            int[] neighbours = places[j][Math.Max(0, s - 1)..Math.Min(places[j].Length, s + 2)];
            int Preference(int cell) => cell == layout.PartCells[j] ? 0 : neighbours.Contains(cell) ? 1 : 2;
            places[j][s] = floor.CellsOf[center].Distinct().Where(cell => Room(center, cell) >= load)
                .OrderBy(Preference).ThenBy(cell => Room(center, cell)).FirstOrDefault(Layout.Split);
            if (places[j][s] != Layout.Split)
            {
                Room(center, places[j][s]) -= load;
            }
        }

        return layout with { Places = [.. steps.Select((own, j) => own.PlacesOfOperations(places[j]))] };
    }
}
