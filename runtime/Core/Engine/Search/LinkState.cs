using CellFormation.Placement;

namespace CellFormation.Engine.Search;

/// <summary>Moves with alternative plans: the total is minus the cut links of each class's cheapest route.</summary>
internal sealed class LinkState(ReducedProblem reduced, int cellCount) : SearchState(reduced, cellCount)
{
    private readonly int[] cut = new int[reduced.Routes.Length];
    private readonly int[] cheapest = new int[reduced.Classes.Length];
    private double cost;

    protected override double Rebuild(Gains gains)
    {
        for (int r = 0; r < cut.Length; r++)
        {
            cut[r] = Reduced.Routes[r].Links.Sum(link => CellOf[link.First] == CellOf[link.Second] ? 0 : link.Count);
        }

        cost = 0;
        Array.Clear(cheapest);
        for (int c = 0; c < cheapest.Length; c++)
        {
            ChooseRoute(c);
        }

        Work += 30L * cut.Length;
        return -cost;
    }

    protected override void Shift(int group, int from, int to)
    {
        foreach (var (route, _) in Reduced.RoutesOf[group])
        {
            foreach (var link in Reduced.Routes[route].Links)
            {
                if (link.First == group || link.Second == group)
                {
                    int other = CellOf[link.First + link.Second - group];
                    cut[route] += other == from ? link.Count : other == to ? -link.Count : 0;
                }
            }

            ChooseRoute(Reduced.ClassOfRoute[route]);
        }

        Work += (20L * Reduced.RoutesOf[group].Length) + 10;
    }

    protected override double Judge(int group, int partner, int from, int to, double threshold) => -cost;

    private void ChooseRoute(int c)
    {
        int least = int.MaxValue;
        for (int r = Reduced.FirstRoute[c]; r < Reduced.FirstRoute[c + 1]; r++)
        {
            least = Math.Min(least, cut[r]);
        }

        cost += Reduced.Classes[c].Weight * (double)(least - cheapest[c]);
        cheapest[c] = least;
    }
}
