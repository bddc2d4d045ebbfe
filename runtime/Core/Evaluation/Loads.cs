using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>The load of one station. Every figure is in seconds.</summary>
/// <param name="Station">The machines of one work centre in one cell.</param>
/// <param name="Own">The operations placed here of the cell's own parts.</param>
/// <param name="Visiting">Those of other cells' parts.</param>
/// <param name="Available">Count × hours, or null for no limit.</param>
/// <param name="Usable">As much of that as <c>utilization</c> allows.</param>
internal sealed record StationLoad(Station Station, long Own, long Visiting, decimal? Available, long? Usable)
{
    /// <summary>Its share of the work centre's split operations.</summary>
    public decimal Split { get; init; }

    public long Placed => Own + Visiting;

    public decimal Total => Placed + Split;

    /// <summary>What the placed operations leave over.</summary>
    public long? Free => Usable is { } usable ? Math.Max(0, usable - Placed) : null;

    public decimal? Utilization => Available > 0 ? Total / Available : null;

    /// <summary>Only a given layout can be. The margin is for the rounding of <see cref="Split"/>.</summary>
    public bool IsOverloaded => Total > Usable + 0.001m;
}

/// <summary>Who carries a layout's load.</summary>
/// <param name="Rows">By <see cref="Station.Row"/>.</param>
/// <param name="Work">The load of each cell's parts, wherever it is done, in seconds.</param>
internal sealed record Loads(StationLoad[] Rows, long[] Work)
{
    public long TotalWork { get; } = Work.Sum();

    public decimal ShareOf(int cell) => TotalWork == 0 ? 0 : (decimal)Work[cell] / TotalWork;

    /// <summary>Times that a model does not use were never checked, and are shown only if nothing is wrong with them.</summary>
    public static bool AreKnown(Problem problem) =>
        (problem.UsesTimes || problem.Instance.TimeFaults.IsEmpty) && problem.Instance.HasTimes;

    /// <summary>Null unless the loads <see cref="AreKnown"/>.</summary>
    public static Loads? Of(Problem problem, Layout layout, Stations stations)
    {
        if (!AreKnown(problem))
        {
            return null;
        }

        var (own, visiting) = (new long[stations.All.Count], new long[stations.All.Count]);
        var (split, work) = (new long[problem.MachineCount], new long[layout.CellCount]);
        foreach (var part in RoutedPart.AllOf(problem, layout))
        {
            for (int i = 0; i < part.Places.Length; i++)
            {
                var (machine, load) = (part.Plan.Operations[i], part.LoadOf(i));
                work[part.Cell] += load;
                if (stations.At(part.Places[i], machine) is { } station)
                {
                    (station.Cell == part.Cell ? own : visiting)[station.Row] += load;
                }
                else
                {
                    split[machine] += load;
                }
            }
        }

        StationLoad[] rows = [.. stations.All.Select(station => new StationLoad(
            station,
            own[station.Row],
            visiting[station.Row],
            station.Count * problem.Instance.CenterOf(station.Machine).Hours * WorkCenter.SecondsPerHour,
            problem.SecondsOf(station.Machine, station.Count)))];
        for (int machine = 0; machine < split.Length; machine++)
        {
            if (split[machine] > 0)
            {
                Spread(split[machine], stations.Of(machine), rows);
            }
        }

        return new(rows, work);
    }

    /// <summary>Fills the same share of each station's free hours. Whatever does not fit is shared by the count.</summary>
    private static void Spread(long load, IReadOnlyList<Station> stations, StationLoad[] rows)
    {
        long free = stations.Sum(station => rows[station.Row].Free ?? 0), fitting = Math.Min(load, free);
        int machines = stations.Sum(station => station.Count);
        foreach (var station in stations)
        {
            var row = rows[station.Row];
            decimal inFreeHours = fitting == 0 ? 0 : (decimal)fitting * row.Free!.Value / free;
            rows[station.Row] = row with { Split = inFreeHours + ((decimal)(load - fitting) * station.Count / machines) };
        }
    }
}
