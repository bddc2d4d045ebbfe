using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>The machines of one work centre that stand in one cell. Each station is a row of the machine-part matrix.</summary>
/// <param name="Row">Its place among all stations, which are sorted by cell and then by work centre.</param>
/// <param name="Cell">The cell.</param>
/// <param name="Machine">The work centre.</param>
/// <param name="Count">How many of its machines stand there, at least one.</param>
internal sealed record Station(int Row, int Cell, int Machine, int Count);

/// <summary>An entry of the machine-part matrix.</summary>
internal enum Mark
{
    Blank,
    Inside,
    Exception,
    Void,
}

/// <summary>A floor's stations, by cell and by work centre.</summary>
internal sealed class Stations
{
    private readonly List<Station>[] byCell;
    private readonly List<Station>[] byMachine;

    public Stations(Layout layout)
    {
        var floor = layout.Floor;
        byCell = new List<Station>[layout.CellCount];
        byMachine = new List<Station>[floor.CellsOf.Length];
        var machinesIn = new List<int>[byCell.Length];
        for (int cell = 0; cell < byCell.Length; cell++)
        {
            (byCell[cell], machinesIn[cell]) = ([], []);
        }

        for (int machine = 0; machine < byMachine.Length; machine++)
        {
            byMachine[machine] = [];
            foreach (int cell in floor.CellsOf[machine].Distinct())
            {
                machinesIn[cell].Add(machine);
            }
        }

        for (int cell = 0; cell < byCell.Length; cell++)
        {
            foreach (int machine in machinesIn[cell])
            {
                var station = new Station(All.Count, cell, machine, floor.CountIn(cell, machine));
                All.Add(station);
                byCell[cell].Add(station);
                byMachine[machine].Add(station);
            }
        }
    }

    public List<Station> All { get; } = [];

    public IReadOnlyList<Station> In(int cell) => byCell[cell];

    public IReadOnlyList<Station> Of(int machine) => byMachine[machine];

    /// <summary>Null if the cell has no such machine, or is <see cref="Layout.Split"/>.</summary>
    public Station? At(int cell, int machine)
    {
        foreach (var station in byMachine[machine])
        {
            if (station.Cell == cell)
            {
                return station;
            }
        }

        return null;
    }

    /// <summary>
    /// The one row that marks a part's use of a work centre. It is that of the part's own cell if there is one, so that an
    /// exception for want of hours stands inside its block. Otherwise it is where the work is done.
    /// </summary>
    public Station RowOf(RoutedPart part, int machine) =>
        At(part.Cell, machine) ?? At(part.Places[part.Plan.Operations.IndexOf(machine)], machine) ?? byMachine[machine][0];

    public Mark MarkAt(Station station, RoutedPart part)
    {
        if (!part.Plan.Machines.AsSpan().Contains(station.Machine))
        {
            return station.Cell == part.Cell ? Mark.Void : Mark.Blank;
        }

        return RowOf(part, station.Machine).Row != station.Row ? Mark.Blank
            : part.MachinesOutside().Contains(station.Machine) ? Mark.Exception
            : Mark.Inside;
    }
}
