using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>Why a part's operations on a work centre are not all done in its cell.</summary>
internal enum Cause
{
    NoMachine,
    TooFewHours,

    /// <summary>They would fit. Under an objective such as moves, another place can be as good or better.</summary>
    PlacedElsewhere,
}

/// <summary>One exception: a part, and a work centre that it uses outside its cell.</summary>
/// <param name="Part">The part.</param>
/// <param name="Machine">The work centre.</param>
/// <param name="Cause">Why.</param>
/// <param name="Load">The seconds of all the part's operations on it, as <c>exceptions by hours</c> counts them.</param>
/// <param name="LoadAway">The seconds of those that are done elsewhere.</param>
internal sealed record ExceptionalElement(RoutedPart Part, int Machine, Cause Cause, long Load, long LoadAway)
{
    /// <summary>Where the operations are done instead, in route order: other cells, or split.</summary>
    public List<int> Places => PlacesAway(Part, Machine);

    /// <summary>By part, and then in route order.</summary>
    public static List<ExceptionalElement> AllOf(Problem problem, Layout layout, Stations stations, Loads? loads)
    {
        List<ExceptionalElement> all = [];
        foreach (var part in RoutedPart.AllOf(problem, layout))
        {
            foreach (int machine in part.MachinesOutside())
            {
                long load = 0, away = 0;
                for (int i = 0; loads is not null && i < part.Places.Length; i++)
                {
                    long seconds = part.Plan.Operations[i] == machine ? part.LoadOf(i) : 0;
                    load += seconds;
                    away += part.Places[i] == part.Cell ? 0 : seconds;
                }

                var cause = stations.At(part.Cell, machine) is not { } home ? Cause.NoMachine
                    : away > loads?.Rows[home.Row].Free ? Cause.TooFewHours
                    : Cause.PlacedElsewhere;
                all.Add(new(part, machine, cause, load, away));
            }
        }

        return all;
    }

    public static List<int> PlacesAway(RoutedPart part, int machine)
    {
        List<int> places = [];
        for (int i = 0; i < part.Places.Length; i++)
        {
            if (part.Plan.Operations[i] == machine && part.Places[i] != part.Cell && !places.Contains(part.Places[i]))
            {
                places.Add(part.Places[i]);
            }
        }

        return places;
    }
}
