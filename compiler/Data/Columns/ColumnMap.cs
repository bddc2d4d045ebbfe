namespace CellFormation.Data.Columns;

internal sealed record RoleColumn(Role Role, int Column);

/// <summary>
/// Which column of a routing table holds what. It has one of a machine column, a route column and step columns.
/// </summary>
internal sealed record ColumnMap(Header Header, int Part)
{
    public int? Machine { get; init; }

    public int? Route { get; init; }

    public int[] Steps { get; init; } = [];

    public int? Plan { get; init; }

    public int? Sequence { get; init; }

    public int? Demand { get; init; }

    public int? BaseQuantity { get; init; }

    /// <summary>In a log with a row for each start and each end of an operation, the column that says which it is.</summary>
    public int? Lifecycle { get; init; }

    /// <summary>Whether the route column is headed "Machines", so that a list in it need not be in order.</summary>
    public bool ListsMachines { get; init; }

    /// <summary>Whether each row gives a machine and the list of its parts.</summary>
    public bool ListsParts { get; init; }

    /// <summary>The machine column, the route column or the first step column.</summary>
    public int FirstMachine => Machine ?? Route ?? Steps[0];

    public Role MachineRole => Machine is null ? Role.Route : Role.Machine;

    /// <summary>Whether the machine column has lists such as <c>4,5</c>, which are then no decimals.</summary>
    public bool HasLists => Machine is { } column && new MachineList(Header.Values(column)).HasBareLists;

    /// <summary>Whether the steps may run past the last heading.</summary>
    public bool RunsOn => Steps is [.., var last] && Header.Headings.Skip(last + 1).All(heading => heading.Length == 0);

    /// <summary>Alternative routes repeat a part too, but not as often as operations do.</summary>
    public bool HasOneRowPerPart
    {
        get
        {
            int? plan = Header.Find(Role.Plan) ?? Header.Find(Role.Route, guess => !Header.Profile(guess.Column).AreLists);
            return Header.Sample.Where(row => row[Part].Length > 0).DistinctBy(row => $"{row[Part]}\n{row[plan ?? -1]}")
                .Count() * 3
                > Header.Sample.Count * 2;
        }
    }

    /// <summary>The columns in use, each with the statement that names it.</summary>
    public List<RoleColumn> Roles
    {
        get
        {
            List<RoleColumn> roles = [new(Role.Part, Part), new(MachineRole, FirstMachine)];
            roles.AddRange(Plan is { } plan ? [new(Role.Plan, plan)] : []);
            roles.AddRange(Sequence is { } sequence ? [new(Role.Sequence, sequence)] : []);
            roles.AddRange(Demand is { } demand ? [new(Role.Demand, demand)] : []);
            return roles;
        }
    }

    public bool Uses(int column) =>
        column == Part || column == Machine || column == Route || column == Plan || column == Sequence || column == Demand
        || column == BaseQuantity || Steps.Contains(column);

    /// <summary>The stated column, or else the best guess that is filled, is not in use and suits.</summary>
    public int? FindFree(Role role, Predicate<Guess>? suits = null) => Header.Find(role, guess => !Uses(guess.Column)
        && (Header.Sample.Count == 0 || role == Role.Demand || Header.Values(guess.Column).Count > 0)
        && suits?.Invoke(guess) != false);
}
