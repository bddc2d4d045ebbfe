using CellFormation.Data.Columns;

namespace CellFormation.Data;

/// <summary>
/// Lists the ways to read a header as a routing table: each column that could be the part, with each for the machines.
/// </summary>
internal static class ColumnMaps
{
    private const int MostGuesses = 4, MostTried = 30;

    /// <param name="header">The header.</param>
    /// <param name="triesAll">Whether columns with unknown headings are tried too. Such a map can only be suggested.</param>
    public static IEnumerable<ColumnMap> Of(Header header, bool triesAll)
    {
        int[] steps = StepColumns.Find(header);
        bool IsPlain(int column) => header.Row is not null && header.Stated(Role.Part) is null && IsFree(header, column)
            && Headings.IsPlainName(header.Headings[column]);
        return Options(header, Role.Part, triesAll).Union(header.Columns.Where(IsPlain).Take(MostGuesses))
            .SelectMany(part => WithMachines(new(header, part), steps, triesAll))
            .Where(map => header.IsStated(map.Part) || !(map.FirstMachine == map.Part || map.Steps.Contains(map.Part)))
            .Select(map => OptionalColumns.Add(map, triesAll));
    }

    /// <summary>
    /// A column called "No." is the machine if the one before it says "Machine Center" or "Work Center" in each row.
    /// </summary>
    public static int? TypedKey(Header header) =>
        header.Request["machine"] is not null ? null : header.FirstColumn(column => column > 0
            && Headings.Key(header.Headings[column - 1]) == "type" && Headings.IsPlainName(header.Headings[column])
            && header.Values(column).Count > 0 && header.Profile(column - 1).Distinct is [_, ..] types
            && types.TrueForAll(type => Headings.Find(Role.Machine, type) is { IsVague: false }));

    private static bool IsFree(Header header, int column) =>
        !header.IsStated(column) && (header.Values(column).Count > 0 || header.Sample.Count == 0);

    private static IEnumerable<int> Options(Header header, Role role, bool triesAll)
    {
        var filled = header.Guesses(role).Select(guess => guess.Column).Where(column => IsFree(header, column)).Take(MostGuesses)
            .ToList();
        return header.Stated(role) is { } stated ? [stated]
            : header.Request[role.Keyword()] is not null ? []
            : triesAll ? filled.Union(header.Columns.Where(column => IsFree(header, column)).Take(MostTried))
            : filled.Count == 0 && role == Role.Part ? header.Guesses(role).Take(1).Select(guess => guess.Column)
            : filled;
    }

    /// <summary>
    /// The values decide between the three shapes: only a table with one row for each part can hold whole routes.
    /// </summary>
    private static IEnumerable<ColumnMap> WithMachines(ColumnMap map, int[] steps, bool triesAll)
    {
        var header = map.Header;
        int? machine = map.FindFree(Role.Machine, guess => !guess.Fit.IsVague && !steps.Contains(guess.Column));
        if (header.Stated(Role.Machine) is not null)
        {
            return [map with { Machine = machine }];
        }

        if (header.Stated(Role.Route) is { } stated && (machine is null || header.Profile(stated).AreLists))
        {
            return [steps.Contains(stated)
                ? map with { Steps = [.. steps.Where(column => column >= stated)] }
                : WithRoute(map, stated)];
        }

        if (steps.Length > 0 && (machine is null || map.HasOneRowPerPart))
        {
            // Numbered headings may also be those of notes or dates, beside a column of routes.
            return [map with { Steps = steps }, .. Others()];
        }

        return Others();

        IEnumerable<ColumnMap> Others()
        {
            var columns = Options(header, Role.Machine, triesAll).Where(column => column != map.Part && !steps.Contains(column))
                .Union(TypedKey(header) is { } key ? [key] : []).Select(column => AsMachineOrRoute(map, column));
            if (machine is null)
            {
                return FindRoute(map) is { } route ? columns.Prepend(WithRoute(map, route)) : columns;
            }

            // Beside whole routes, a machine column can only name each part's main machine.
            bool HoldsRoutes(Guess guess) => !guess.Fit.IsVague && header.Profile(guess.Column).AreClearLists;
            return header.Stated(Role.Route) is null && map.FindFree(Role.Route, HoldsRoutes) is { } whole && map.HasOneRowPerPart
                ? [WithRoute(map, whole)]
                : columns;
        }
    }

    private static ColumnMap AsMachineOrRoute(ColumnMap map, int column)
    {
        var values = map.Header.Profile(column);
        bool isPlural = Headings.Find(Role.Route, map.Header.Headings[column]) is not null
            && (values.AreLists || Overflow(map, column).Any());
        bool isUnknown = map.Header.Guesses(Role.Machine).TrueForAll(guess => guess.Column != column);
        return (values.AreClearLists || isPlural || (isUnknown && values.AreLists && !values.AreDates)) && map.HasOneRowPerPart
            ? WithRoute(map, column)
            : map with { Machine = column };
    }

    private static int? FindRoute(ColumnMap map)
    {
        bool HoldsLists(Guess guess) => map.Header.Profile(guess.Column).AreLists;
        bool RunsOn(Guess guess) => Overflow(map, guess.Column).Any();
        bool hasSequence = map.Header.Find(Role.Sequence) is not null;
        return map.FindFree(Role.Route, guess => HoldsLists(guess) && map.HasOneRowPerPart)
            ?? map.FindFree(Role.Sequence, guess => HoldsLists(guess) && map.HasOneRowPerPart)
            ?? map.FindFree(Role.Route, guess => HoldsLists(guess) && !guess.Fit.IsVague && !hasSequence)
            ?? map.FindFree(Role.Route, guess => RunsOn(guess) || (!guess.Fit.IsVague && map.HasOneRowPerPart))
            ?? map.FindFree(Role.Sequence, RunsOn);
    }

    /// <summary>
    /// The columns without a heading into which a route runs on: under a merged heading, or for lack of quotes.
    /// </summary>
    private static IEnumerable<int> Overflow(ColumnMap map, int route)
    {
        var header = map.Header;
        var next = header.Columns.Skip(route + 1)
            .TakeWhile(column => header.Headings[column].Length == 0 && !header.IsStated(column));
        return next.Any(column => header.Values(column).Count > 0) ? next : [];
    }

    private static ColumnMap WithRoute(ColumnMap map, int route)
    {
        bool listsMachines = Headings.Find(Role.Machine, map.Header.Headings[route]) is { IsVague: false };
        return !map.Header.Values(route).Exists(RouteSplitter.HasClearSeparator) && Overflow(map, route).Any()
            ? map with { Steps = [route, .. Overflow(map, route)] }
            : map with { Route = route, ListsMachines = listsMachines };
    }
}
