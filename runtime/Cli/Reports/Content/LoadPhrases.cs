using System.Globalization;
using CellFormation.Evaluation;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Content;

/// <summary>How every report words hours, the causes of exceptions, and what one more machine would bring.</summary>
internal static class LoadPhrases
{
    public const string HowSplitWorkIsShared = "A split operation uses the hours left over in several cells. "
        + "It is shown shared among them in proportion to those hours.";

    /// <summary>For files that are calculated with, and so are not rounded.</summary>
    public static double? InHours(decimal? seconds) => (double?)(seconds / WorkCenter.SecondsPerHour);

    public static string Hours(decimal seconds) => $"{BareHours(seconds)} h";

    /// <summary>"2,912 of 3,200 h", or without a limit "2,912 h".</summary>
    public static string Load(decimal seconds, decimal? available) =>
        available is { } limit ? $"{BareHours(seconds)} of {Hours(limit)}" : Hours(seconds);

    public static string Share(decimal share) => share is > 0 and < 0.0005m
        ? "<0.1%"
        : (share * 100).ToString(share < 0.1m ? "0.#" : "0", CultureInfo.InvariantCulture) + "%";

    /// <summary>The load of a cell's machines as a share of their hours. Those without a limit do not count.</summary>
    public static decimal? Utilization(PlacedShop placed, int cell)
    {
        var limited = placed.Stations.In(cell).Select(station => placed.Loads!.Rows[station.Row])
            .Where(row => row.Available > 0).ToList();
        return limited.Count > 0 ? limited.Sum(row => row.Total) / limited.Sum(row => row.Available) : null;
    }

    /// <summary>As in "34% of the work, 5,120 h".</summary>
    public static string Work(Loads loads, int cell) => $"{Share(loads.ShareOf(cell))} of the work, {Hours(loads.Work[cell])}";

    /// <summary>The station that uses most of its hours, or without hours, has the most load for each machine.</summary>
    public static string? Busiest(PlacedShop placed, int cell)
    {
        var rows = placed.Stations.In(cell).Select(station => placed.Loads!.Rows[station.Row]);
        return rows.OrderByDescending(row => row.Utilization ?? 0).ThenByDescending(row => row.Total / row.Station.Count)
            .FirstOrDefault() is { } busiest
            ? $"{placed.Label(busiest.Station)} at {(busiest.Utilization is { } used ? Share(used) : Hours(busiest.Total))}"
            : null;
    }

    public static string Name(this Cause cause) => cause switch
    {
        Cause.NoMachine => "no such machine",
        Cause.TooFewHours => "too few hours",
        Cause.PlacedElsewhere => "placed elsewhere",
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };

    /// <summary>As in "8 exceptions: 6 because the cell has no such machine and 2 because the cell has too few hours".</summary>
    public static string Causes(IReadOnlyList<ExceptionalElement> elements)
    {
        static string Reason(Cause cause) => cause == Cause.PlacedElsewhere
            ? "where the work would fit but is placed elsewhere"
            : $"because the cell has {cause.Name()}";

        var causes = elements.GroupBy(element => (int)element.Cause).OrderBy(alike => alike.Key).ToList();
        return Count(elements.Count, "exception") + (causes is [var only]
            ? $", {(elements.Count > 1 ? "all " : "")}{Reason((Cause)only.Key)}"
            : $": {List(causes.Select(alike => $"{Number(alike.Count())} {Reason((Cause)alike.Key)}"))}");
    }

    public static string PlacesOf(PlacedShop placed, ExceptionalElement element) => List(element.Places.Select(placed.PlaceName));

    /// <summary>As in "another Mill in cell 2 would keep 312 h of 4 parts inside, for a price of 18,000".</summary>
    public static string OneMore(PlacedShop placed, Duplication copy)
    {
        string byDemand = placed.Bottlenecks.RankedBy == Measure.ExceptionsByDemand ? $", {Number(copy.Demand)} by demand" : "";
        string effect = placed.Loads is null
            ? $"remove {Count(copy.Exceptions, "exception")}"
            : $"keep {Hours(copy.Seconds)} of work on {Count(copy.Exceptions, "part")} inside";
        string price = placed.Run.Problem.Instance.CenterOf(copy.Machine).Price is { } cost ? $"; it costs {Number(cost)}" : "";
        return $"another {placed.Machines[copy.Machine]} in cell {placed.CellName(copy.Cell)} would {effect}{byDemand}{price}";
    }

    private static string BareHours(decimal seconds)
    {
        decimal hours = seconds / WorkCenter.SecondsPerHour;
        return Number(Math.Round(hours, hours switch { >= 100 => 0, >= 1 => 1, >= 0.01m => 2, _ => 4 }));
    }
}
