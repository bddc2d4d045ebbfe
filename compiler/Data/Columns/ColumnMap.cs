using CellFormation.Data.Matrices;

namespace CellFormation.Data.Columns;

/// <summary>
/// Which column of a routing table holds what. It has one of a machine column, a route column and step columns.
/// </summary>
internal sealed record ColumnMap(Header Header, int Part)
{
    private static readonly string[] PlainNames = ["", "name", "id", "no", "nr", "number", "code", "description"];

    public int? Machine { get; init; }

    public int? Route { get; init; }

    public int[] Steps { get; init; } = [];

    public int? Plan { get; init; }

    public int? Sequence { get; init; }

    public int? Demand { get; init; }

    public int? Lifecycle { get; init; }

    public int? BaseQuantity => Header.Find(Role.BaseQuantity);

    public bool Uses(int column) => Steps.Contains(column) || Roles.Any(pair => pair.Column == column);

    /// <summary>Whether the route column is headed "Machines", so that a list in it need not be in order.</summary>
    public bool ListsMachines { get; private init; }

    /// <summary>Whether each row gives a machine and the list of its parts.</summary>
    public bool ListsParts { get; private init; }

    /// <summary>Whether the steps may run past the last heading.</summary>
    public bool RunsOn => Steps is [.., var last] && Header.Headings.Skip(last + 1).All(heading => heading.Length == 0);

    /// <summary>The columns in use, each with the statement that names it.</summary>
    public IEnumerable<(Role Role, int Column)> Roles => new (Role Role, int? Column)[]
    {
        (Role.Part, Part), (Role.Machine, Machine), (Role.Route, Steps is [var first, ..] ? first : Route),
        (Role.Plan, Plan), (Role.Sequence, Sequence), (Role.Demand, Demand),
    }.Where(pair => pair.Column is not null).Select(pair => (pair.Role, pair.Column!.Value));

    /// <summary>Null if the header lacks a column that is needed.</summary>
    public static ColumnMap? Find(Header header, bool acceptsVague)
    {
        int? part = header.Find(Role.Part, guess => header.Values(guess.Column).Any() && IsNoRoute(guess)) ?? header.Find(Role.Part, IsNoRoute);
        bool IsNoRoute((int Column, HeadingFit Fit) guess) => Headings.Find(Role.Route, header.Headings[guess.Column]) is null;
        var map = FindMachines(new(header, part ?? -1), acceptsVague);
        if (map is { Part: < 0, Machine: null } && acceptsVague)
        {
            // Left of the routes, a column called "No" or nothing at all can only be the part.
            int left = map.Route ?? map.Steps[0];
            map = map with
            {
                Part = Enumerable.Range(0, left)
                    .FirstOrDefault(column => PlainNames.Contains(Headings.Key(header.Headings[column])) && header.Values(column)
                        .Any(), -1),
            };
        }

        if (map is not { Part: >= 0 })
        {
            return null;
        }

        map = map with { Demand = header.Request.HasForecast ? null : map.FindFree(Role.Demand) };
        map = map with { Sequence = map.Machine is null ? null : map.FindSequence() };
        bool listsParts = map is { Machine: { } machine, Sequence: null, Demand: null }
            && header.Headings[map.Part] is [.., 's' or 'S']
            && header.Values(map.Part).Any(value => value.AsSpan().ContainsAny(',', ';'))
            && header.Values(machine).Distinct().Count() == header.Values(machine).Count();
        return map with { Plan = map.FindPlan(), ListsParts = listsParts };
    }

    private static ColumnMap? FindMachines(ColumnMap map, bool acceptsVague)
    {
        var header = map.Header;
        int[] steps = StepColumns.Find(header);
        int? machine = map.FindFree(Role.Machine, guess => !guess.Fit.IsVague && !steps.Contains(guess.Column));
        if (header.Stated(Role.Machine) is not null)
        {
            return map with { Machine = machine };
        }

        if (header.Stated(Role.Route) is { } stated && (machine is null || map.HoldsLists(stated)))
        {
            return steps.Contains(stated)
                ? map with { Steps = [.. steps.Where(column => column >= stated)] }
                : map.WithRoute(stated);
        }

        if (steps.Length > 0 && (machine is null || map.HasOneRowPerPart()))
        {
            return map with { Steps = steps };
        }

        if (machine is { } column)
        {
            bool isList = header.Values(column).Count(RouteSplitter.HasClearSeparator) * 3 > header.Values(column).Count();
            bool isPlural = Headings.Find(Role.Route, header.Headings[column]) is not null
                && (map.HoldsLists(column) || map.Overflow(column).Any());
            return (isList || isPlural) && map.HasOneRowPerPart() ? map.WithRoute(column) : map with { Machine = column };
        }

        int? route = map.FindFree(Role.Route, guess => map.HoldsLists(guess.Column) && map.HasOneRowPerPart())
            ?? map.FindFree(Role.Sequence, guess => map.HoldsLists(guess.Column) && map.HasOneRowPerPart())
            ?? map.FindFree(Role.Route,
                guess => map.HoldsLists(guess.Column) && !guess.Fit.IsVague && header.Find(Role.Sequence) is null);
        if (route is not null || !acceptsVague)
        {
            return route is null ? null : map.WithRoute(route.Value);
        }

        route = map.FindFree(Role.Route, guess => map.Overflow(guess.Column).Any()
            || (!guess.Fit.IsVague && map.HasOneRowPerPart()))
            ?? map.FindFree(Role.Sequence, guess => map.Overflow(guess.Column).Any());
        return route is not null ? map.WithRoute(route.Value)
            : map.FindFree(Role.Machine, guess => !header.Values(guess.Column).All(Entry.IsEntry)) is { } vague
                ? map with { Machine = vague }
            : null;
    }

    private int? FindFree(Role role, Func<(int Column, HeadingFit Fit), bool>? suits = null) => Header.Find(role, guess =>
        !Steps.Contains(guess.Column) && !Roles.Any(pair => pair.Column == guess.Column)
        && (Header.Sample.Count == 0 || role == Role.Demand || Header.Values(guess.Column).Any())
        && suits?.Invoke(guess) != false);

    private bool HoldsLists(int column) =>
        Header.Values(column).Count(RouteSplitter.HasSeparator) * 3 > Header.Values(column).Count();

    // Alternative routes repeat a part too, but not as often as operations do.
    private bool HasOneRowPerPart()
    {
        int? plan = Header.Find(Role.Plan) ?? Header.Find(Role.Route, guess => !HoldsLists(guess.Column));
        var named = Header.Sample.Where(row => Part < 0 || row[Part].Length > 0);
        return Part < 0 || named.DistinctBy(row => (row[Part], row[plan ?? -1])).Count() * 3 > Header.Sample.Count * 2;
    }

    /// <summary>
    /// The columns without a heading into which a route runs on: under a merged heading, or for lack of quotes.
    /// </summary>
    private IEnumerable<int> Overflow(int route)
    {
        var next = Enumerable.Range(route + 1, Header.Headings.Length - route - 1)
            .TakeWhile(column => Header.Headings[column].Length == 0 && !Enum.GetValues<Role>()
                .Any(role => Header.Stated(role) == column));
        return next.Any(column => Header.Values(column).Any()) ? next : [];
    }

    private ColumnMap WithRoute(int route) => !Header.Values(route).Any(RouteSplitter.HasClearSeparator) && Overflow(route).Any()
        ? this with { Steps = [route, .. Overflow(route)] }
        : this with { Route = route, ListsMachines = Headings.Find(Role.Machine, Header.Headings[route]) is { IsVague: false } };

    private int? FindSequence()
    {
        bool HoldsKeys(int column) => Header.Values(column).Count(SequenceColumn.IsKey) * 2 > Header.Values(column).Count();

        // "Order" is more often the work order, which a part's operations share.
        int plan = FindPlan() ?? -1;
        bool DiffersWithinRoute(int column) => Header.Sample.Where(row => row[Part].Length > 0)
            .CountBy(row => (row[Part], row[plan], row[column])).All(same => same.Value == 1);

        // SAP has a "Sequence" that is the same in every row, beside the operation number.
        int? sequence = FindFree(
            Role.Sequence, guess => HoldsKeys(guess.Column) && Header.Values(guess.Column).Distinct().Count() > 1
                && (!guess.Fit.IsVague || DiffersWithinRoute(guess.Column)))
            ?? FindFree(Role.Sequence, guess => HoldsKeys(guess.Column) && !guess.Fit.IsVague);

        // Times give a route only within one order: the orders for a part overlap.
        return sequence is not null || Header.Request["sequence"] is not null || FindFree(Role.Order) is not null
            ? sequence
            : FindFree(Role.Start, guess => Header.Values(guess.Column).All(SequenceColumn.IsKey));
    }

    private int? FindPlan()
    {
        int? route = Header.Stated(Role.Route);
        return Header.Request["plan"] is not null ? Header.Stated(Role.Plan)
            : Machine is not null && route is not null ? route
            : FindFree(Role.Plan, guess => !guess.Fit.IsVague)
                ?? (route is null ? FindFree(Role.Route, guess => Headings.NamesPlan(Header.Headings[guess.Column])) : null)
                ?? FindFree(Role.Plan);
    }
}
