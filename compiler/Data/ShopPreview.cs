using System.Globalization;
using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Data;

/// <summary>
/// The first parts of a shop as they were read, much as a scenario writes them. A person sees a misread there at once.
/// </summary>
internal static class ShopPreview
{
    private const int Parts = 5, Plans = 2, Operations = 12, Centers = 12, LongestName = 40, LineLength = 72;

    public static IEnumerable<string> Lines(Instance shop)
    {
        foreach (var part in shop.Parts.Take(Parts))
        {
            var times = part.Plans.SelectMany(plan => plan.Times).ToList();
            bool showsLots = times.Exists(time => time.Lot != times[0].Lot);
            string lot = !showsLots && times is [{ Lot: { } size }, ..] ? $" lot {Number(size)}" : "";
            yield return $"{Name(part.Name)} demand {Number(part.Demand)}{lot}: "
                + Some(part.Plans.Length, Plans, " | ", index => Route(shop, part.Plans[index], showsLots), "plan");
        }

        if (shop.Parts.Length > Parts)
        {
            yield return $"and {Wording.Count(shop.Parts.Length - Parts, "more part")}";
        }

        if (!shop.WorkCenters.IsEmpty)
        {
            string centers = Some(shop.Machines.Length, Centers, ", ", machine => Center(shop, machine), "work center");
            yield return $"work centers: {centers}";
        }

        if (shop.TimeFaults.FirstOrDefault(fault => fault.Severity == Severity.Error) is { } error)
        {
            yield return $"no times are read: {error.Message}";
        }
        else if (shop.TimeFaults is [var doubt, ..])
        {
            yield return $"check the times: {doubt.Message}";
        }
    }

    /// <summary>As many items as fit a line, and how many more there are.</summary>
    private static string Some(int count, int most, string separator, Func<int, string> show, string noun)
    {
        List<string> shown = [];
        while (shown.Count < Math.Min(count, most) && (shown.Sum(item => item.Length) < LineLength || shown.Count == count - 1))
        {
            shown.Add(show(shown.Count));
        }

        return string.Join(separator, count > shown.Count
            ? shown.Append($"… ({Wording.Count(count - shown.Count, $"more {noun}")})")
            : shown);
    }

    private static string Center(Instance shop, int machine) =>
        $"{Name(shop.Machines[machine])} count {shop.WorkCenters[machine].Count}"
        + (shop.WorkCenters[machine].Hours is { } hours ? $" hours {Number(hours)}" : "");

    /// <summary>The many rows that a log has for one visit are shown as one, with their times added up.</summary>
    private static string Route(Instance shop, Plan plan, bool showsLots)
    {
        List<Visit> visits = [];
        for (int operation = 0; operation < plan.Operations.Length; operation++)
        {
            int machine = plan.Operations[operation];
            var same = plan.IsOrdered ? visits.LastOrDefault() : visits.Find(visit => visit.Machine == machine);
            if (same?.Machine != machine)
            {
                visits.Add(same = new(machine, []));
            }

            same.Times.AddRange(plan.Times.IsEmpty ? [] : [plan.Times[operation]]);
        }

        string Show(int index) =>
            Name(shop.Machines[visits[index].Machine]) + (plan.Times.IsEmpty ? "" : Times(visits[index].Times, showsLots));
        return (visits.Count == 0
            ? "no machine"
            : Some(visits.Count, Operations, plan.IsOrdered ? " -> " : ", ", Show, "operation"))
            + (plan.Cost > 0 ? $" (cost {Number(plan.Cost)})" : "");
    }

    private static string Times(List<OperationTime> times, bool showsLots)
    {
        decimal piece = 0, total = 0, setup = 0;
        foreach (var time in times)
        {
            piece += time.Total is null ? time.Piece : 0;
            total += time.Total ?? 0;
            setup += time.Setup;
        }

        bool hasTotal = times.Exists(time => time.Total is not null);
        string?[] shown =
        [
            piece > 0 || !hasTotal ? Time(piece) : null,
            hasTotal ? $"{Time(total)} in all" : null,
            setup > 0 ? $"setup {Time(setup)}" : null,
            showsLots && times[0].Lot is { } lot ? $"lot {Number(lot)}" : null,
        ];
        return $"({string.Join(", ", shown.OfType<string>())})";
    }

    private static string Time(decimal seconds) =>
        seconds < 60 ? $"{Number(Math.Round(seconds, 3))}s"
        : seconds <= 3 * WorkCenter.SecondsPerHour ? $"{Number(Math.Round(seconds / 60, 2))}min"
        : $"{Number(Math.Round(seconds / WorkCenter.SecondsPerHour, 2))}h";

    private static string Number(decimal number) => number.ToString("0.######", CultureInfo.InvariantCulture);

    private static string Name(string name) => Names.AsWritten(Wording.Cut(name, LongestName));

    private sealed record Visit(int Machine, List<OperationTime> Times);
}
