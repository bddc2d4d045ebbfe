using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>A part as a layout has it: in its cell, on its plan, with a place for each operation.</summary>
internal sealed record RoutedPart(int Index, Part Part, int Cell, Plan Plan, ImmutableArray<int> Places)
{
    public decimal Demand => Part.Demand;

    /// <summary>The load of all its operations, in seconds.</summary>
    public long Load => Enumerable.Range(0, Places.Length).Sum(LoadOf);

    public static IEnumerable<RoutedPart> AllOf(Problem problem, Layout layout)
    {
        var floor = layout.Floor;
        for (int j = 0; j < problem.PartCount; j++)
        {
            var part = problem.Instance.Parts[j];
            var plan = part.Plans[layout.PartPlans[j]];
            yield return new(j, part, layout.PartCells[j], plan, layout.PlacesOf(j, plan, floor));
        }
    }

    public long LoadOf(int operation) => Plan.LoadOf(operation, Demand);

    /// <summary>The load of all its operations on one work centre, in seconds.</summary>
    public long LoadOn(int machine) => Enumerable.Range(0, Places.Length).Where(i => Plan.Operations[i] == machine).Sum(LoadOf);

    /// <summary>Its exceptions: the work centres with an operation that is not placed in its cell, in route order.</summary>
    public List<int> MachinesOutside()
    {
        List<int> outside = [];
        for (int i = 0; i < Places.Length; i++)
        {
            if (Places[i] != Cell && !outside.Contains(Plan.Operations[i]))
            {
                outside.Add(Plan.Operations[i]);
            }
        }

        return outside;
    }

    /// <summary>Whether the part moves between an operation and the one before. A split operation is in no one cell.</summary>
    public bool MovesBefore(int operation) => Plan.Operations[operation] != Plan.Operations[operation - 1]
        && (Places[operation] != Places[operation - 1] || Places[operation] == Layout.Split);

    public int Crossings()
    {
        int crossings = 0;
        for (int operation = 1; operation < Places.Length; operation++)
        {
            crossings += MovesBefore(operation) ? 1 : 0;
        }

        return crossings;
    }
}
