using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>The entries of one row, one column or one family of the machine-part matrix, by kind.</summary>
internal readonly record struct Tally(long Inside, long Exceptions, long Voids)
{
    public long Ones => Inside + Exceptions;

    public Tally Plus(Tally other) => new(Inside + other.Inside, Exceptions + other.Exceptions, Voids + other.Voids);
}

/// <summary>One cell. Its exceptions are those of its parts.</summary>
internal sealed record CellFigures(IReadOnlyList<Station> Stations, IReadOnlyList<int> Parts, Tally Tally)
{
    public int MachineCount => Stations.Sum(station => station.Count);
}

/// <summary>A layout's ones, exceptions and voids by cell, by station and by part. Each list adds up to the measures.</summary>
internal sealed record Breakdown(Stations Stations, CellFigures[] Cells, Tally[] Rows, Tally[] Parts)
{
    /// <summary>How many parts never leave their cell.</summary>
    public int PartsAtHome => Parts.Count(part => part.Exceptions == 0);

    public static Breakdown Of(Problem problem, Layout layout)
    {
        var stations = new Stations(layout);
        var families = new List<int>[layout.CellCount];
        for (int cell = 0; cell < families.Length; cell++)
        {
            families[cell] = [];
        }

        var (rows, parts, totals) = (new Tally[stations.All.Count], new Tally[problem.PartCount], new Tally[families.Length]);
        foreach (var part in RoutedPart.AllOf(problem, layout))
        {
            var outside = part.MachinesOutside();
            var column = new Tally(0, 0, Voids: stations.In(part.Cell).Count);
            foreach (int machine in part.Plan.Machines)
            {
                // Every entry of a block starts as a void, and a one takes its place.
                var row = stations.RowOf(part, machine);
                int voids = row.Cell == part.Cell ? -1 : 0;
                var one = outside.Contains(machine) ? new Tally(0, 1, voids) : new Tally(1, 0, voids);
                column = column.Plus(one);
                rows[row.Row] = rows[row.Row].Plus(one);
            }

            parts[part.Index] = column;
            totals[part.Cell] = totals[part.Cell].Plus(column);
            families[part.Cell].Add(part.Index);
        }

        foreach (var station in stations.All)
        {
            rows[station.Row] = rows[station.Row].Plus(new(0, 0, Voids: families[station.Cell].Count));
        }

        var cells = new CellFigures[families.Length];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = new(stations.In(cell), families[cell], totals[cell]);
        }

        return new(stations, cells, rows, parts);
    }
}
