using CellFormation.Data.Columns;

namespace CellFormation.Data;

/// <summary>The routes that the first rows would give, if a map with one row per operation were right.</summary>
internal sealed class SampleRoutes
{
    private readonly ColumnMap map;

    /// <summary>The rows of each plan, by their place in the sample.</summary>
    private readonly List<List<int>> routes = [];

    public SampleRoutes(ColumnMap map)
    {
        this.map = map;
        int[] parts = map.Header.Profile(map.Part).FilledDown();
        int[]? plans = map.Plan is { } plan ? map.Header.Profile(plan).FilledDown() : null;
        Dictionary<long, List<int>> byPlan = [];
        for (int row = 0; row < parts.Length; row++)
        {
            long key = ((long)parts[row] << 32) + (plans?[row] ?? 0);
            if (!byPlan.TryGetValue(key, out var rows))
            {
                routes.Add(byPlan[key] = rows = []);
            }

            rows.Add(row);
        }
    }

    /// <summary>The routes of more than one row.</summary>
    public int LongRoutes => routes.Count(rows => rows.Count > 1);

    /// <summary>Whether at least half of the rows belong to such routes.</summary>
    public bool HasSeveralRows => (routes.Count - LongRoutes) * 2 <= map.Header.Sample.Count && LongRoutes > 0;

    /// <summary>Whether most routes of several rows have several machines.</summary>
    public bool Vary => routes.Count(rows => DistinctIn(rows, map.Machine!.Value) > 1) * 2 > LongRoutes;

    public bool SeldomReturn =>
        routes.Sum(rows => DistinctIn(rows, map.Machine!.Value)) * 5 >= map.Header.Values(map.Machine!.Value).Count * 4;

    public bool ShareMachines =>
        routes.Sum(rows => DistinctIn(rows, map.Machine!.Value)) > map.Header.Profile(map.Machine!.Value).Distinct.Count;

    /// <summary>Whether no route has a value of the column twice.</summary>
    public bool Differ(int column) => routes.Sum(rows => DistinctIn(rows, column)) == map.Header.Values(column).Count;

    /// <summary>Whether a route has several values of the column. Returns the row of the second, or -1.</summary>
    public int FirstChange(int column)
    {
        int[] groups = map.Header.Profile(column).Groups;
        return routes.Select(rows => rows.Where(row => groups[row] >= 0).ToList())
            .SelectMany(rows => rows.Where(row => groups[row] != groups[rows[0]])).FirstOrDefault(-1);
    }

    /// <summary>Whether the column's numbers rise along each route, and start again for another.</summary>
    public bool Rise(int column)
    {
        var numbers = map.Header.Sample.Select(row => Matrices.Entry.Amount(row[column])).ToList();
        return HasSeveralRows && map.Header.Profile(column) is { AreWhole: true, CountRows: false }
            && routes.TrueForAll(rows => rows.Zip(rows.Skip(1)).All(pair => numbers[pair.First] < numbers[pair.Second]));
    }

    private int DistinctIn(List<int> rows, int column)
    {
        int[] groups = map.Header.Profile(column).Groups;
        return rows.Select(row => groups[row]).Where(group => group >= 0).Distinct().Count();
    }
}
