using CellFormation.Data.Columns;
using CellFormation.Data.Times;

namespace CellFormation.Data;

/// <summary>
/// Finds the columns that a routing table may have besides its parts and machines. Each needs fitting values too.
/// </summary>
internal static class OptionalColumns
{
    public static ColumnMap Add(ColumnMap map, bool triesAll)
    {
        var header = map.Header;
        map = map with { BaseQuantity = FindBaseQuantity(map) };
        map = map with { Demand = header.Request.HasForecast ? null : map.FindFree(Role.Demand, guess => IsDemand(map, guess)) };
        if (map.Machine is { } machine)
        {
            map = map with { Sequence = FindSequence(map) ?? (triesAll ? RisingColumn(map) : null) };
            map = map with
            {
                Lifecycle = map.FindFree(Role.Lifecycle, guess => LifecycleRows.HoldsTransitions(map, guess.Column)),
                ListsParts = map is { Sequence: null, Demand: null } && header.Headings[map.Part] is [.., 's' or 'S']
                    && header.Values(map.Part).Exists(value => value.AsSpan().ContainsAny(',', ';'))
                    && header.Profile(machine).IsUnique,
            };
        }

        return map with { Plan = FindPlan(map) };
    }

    /// <summary>Whether the table lists components, or has a bill of material in place of the part.</summary>
    public static bool IsBillOfMaterial(ColumnMap map) =>
        Array.Exists(map.Header.Headings, Headings.IsComponent) || Headings.StartsWith(map.Header.Headings[map.Part], "bom");

    public static bool IsRevision(string heading) => Headings.StartsWith(heading, "rev");

    private static bool IsBareQuantity(string heading) =>
        Headings.Key(heading) is "quantity" or "qty" or "menge" or "quantité" or "cantidad" or "quantidade";

    /// <summary>A column called "Units" may hold "min" or "EA". The quantities of a bill of material are no demand.</summary>
    private static bool IsDemand(ColumnMap map, Guess guess) =>
        map.Header.Values(guess.Column) is var values
            && (values.Count == 0 || values.Exists(value => value.Any(char.IsAsciiDigit)))
        && !((IsBareQuantity(map.Header.Headings[guess.Column]) || guess.Fit.IsVague)
            && (IsBillOfMaterial(map) || TimeBasis.IsErpNext(map.Header)));

    private static int? FindBaseQuantity(ColumnMap map) => map.FindFree(Role.BaseQuantity)
        ?? (map.Header.Request["base quantity"] is null && TimeBasis.FindOwnBase(map.Header) is { } own
            && !map.Header.IsStated(own) ? own : null);

    private static int? FindSequence(ColumnMap map)
    {
        var header = map.Header;
        bool HoldsKeys(int column) => header.Values(column).Count(SequenceColumn.IsKey) * 2 > header.Values(column).Count;

        // "Order" is more often the work order, which a part's operations share.
        bool DiffersWithinRoute(int column)
        {
            int plan = FindPlan(map) ?? -1;
            var keys = header.Sample.Where(row => row[map.Part].Length > 0)
                .Select(row => $"{row[map.Part]}\n{row[plan]}\n{row[column]}").ToList();
            return keys.Distinct().Count() == keys.Count;
        }

        // SAP has a "Sequence" that is the same in every row, beside the operation number.
        int? sequence =
            map.FindFree(Role.Sequence, guess => HoldsKeys(guess.Column) && header.Profile(guess.Column).Distinct.Count > 1
                && (!guess.Fit.IsVague || DiffersWithinRoute(guess.Column)))
            ?? map.FindFree(Role.Sequence, guess => HoldsKeys(guess.Column) && !guess.Fit.IsVague);

        // Times give a route only within one order: the orders for a part overlap. A log may name its order twice.
        bool isByOrder = Headings.Find(Role.Order, header.Headings[map.Part]) is not null;
        return sequence is not null || header.Request["sequence"] is not null
            || map.FindFree(Role.Order, guess => !isByOrder
                || !header.Profile(guess.Column).GroupsLike(header.Profile(map.Part))) is not null
            ? sequence
            : map.FindFree(Role.Start, guess => header.Values(guess.Column).TrueForAll(SequenceColumn.IsKey));
    }

    private static int? RisingColumn(ColumnMap map)
    {
        var (header, routes) = (map.Header, new SampleRoutes(map));
        return header.Request["sequence"] is not null ? null : header.Columns.Take(30)
            .Where(column => !map.Uses(column) && !HeadingEvidence.NamesOtherThing(header.Headings[column])
                && routes.Rise(column))
            .OrderBy(column => header.Profile(column).Restart ? 0 : 1).Select(column => (int?)column).FirstOrDefault();
    }

    private static int? FindPlan(ColumnMap map)
    {
        var header = map.Header;
        int? route = header.Stated(Role.Route);
        return header.Request["plan"] is not null ? header.Stated(Role.Plan)
            : map.Machine is not null && route is not null ? route
            : map.FindFree(Role.Plan, guess => !guess.Fit.IsVague)
                ?? (route is null ? map.FindFree(Role.Route, guess => Headings.NamesPlan(header.Headings[guess.Column])) : null)
                ?? map.FindFree(Role.Plan, guess => !IsRevision(header.Headings[guess.Column])
                    || new SampleRoutes(map).FirstChange(guess.Column) >= 0);
    }
}
