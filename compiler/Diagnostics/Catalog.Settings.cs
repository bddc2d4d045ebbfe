using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

// CF0250 to CF0299: shares, and settings that lack what they need, such as times, prices or a baseline.
internal static partial class Catalog
{
    public static Diagnostic ShareAboveWhole(SourceSpan at, string? inPercent) =>
        Error(250, at, $"{Quote(at.Text)} is more than 100%", inPercent is null ? null : $"write {inPercent} for a percentage")
            with
        { Replacement = inPercent };

    public static Diagnostic NotAShare(SourceSpan at, string measure) =>
        Error(251, at, $"'{measure}' is not a share, so it cannot be compared with {at.Text}", "leave out the '%'");

    public static Diagnostic OpenSweep(SourceSpan at) =>
        Error(252, at, "this range has no end, so it cannot be swept", "give its last count, as in 0..8");

    public static Diagnostic NeedsTimes(SourceSpan at, string what, string instance) =>
        Error(253, at, $"{what} needs operation times, but instance {Quote(instance)} has none", HowToGiveTimes);

    public static Diagnostic HoursWithoutTimes(SourceSpan at, string instance) =>
        Warning(254, at, $"the hours limit nothing, since instance {Quote(instance)} has no operation times", HowToGiveTimes);

    public static Diagnostic OperationsWithoutTime(SourceSpan at, int count, string part, string machine) =>
        Warning(255, at, count == 1
            ? $"part {Quote(part)} has no time on {Quote(machine)}, so that operation counts as no load"
            : $"{Number(count)} operations have no time, and count as no load; "
                + $"the first is part {Quote(part)} on {Quote(machine)}",
            "give each a time; a time of 0s says that it really takes none");

    public static Diagnostic LoadTooLarge(SourceSpan at, decimal hours, string part) =>
        Error(256, at, $"the loads add up to more than {Number(hours)} hours, which is too much to be summed exactly",
            $"check the units of the times, and that they are for one piece; part {Quote(part)} has the largest load");

    public static Diagnostic UtilizationWithoutHours(SourceSpan at) =>
        Warning(257, at, "'utilization' limits nothing, since no work center has hours",
            "state them in the instance, as in: work center Lathe hours 1600");

    public static Diagnostic NeedsBaseline(SourceSpan at, string what) =>
        Error(258, at, $"{what} needs a baseline, which says where the machines stand today",
            "describe the floor in a block such as 'layout today { … }', and add to the model: baseline today");

    public static Diagnostic NothingToBuy(SourceSpan at, string what) =>
        Error(259, at, $"{what} needs a machine that can be bought, but no work center has a price",
            "state what one more costs, as in: work center Mill count 2 price 18000");

    public static Diagnostic FreeMachines(SourceSpan at, IReadOnlyList<string> centers) =>
        Warning(260, at, $"the price of {List(centers.Select(Quote))} is 0, so any number of machines may be added",
            "leave the price out where none can be bought");

    public static Diagnostic NoPlanCosts(SourceSpan at) =>
        Warning(261, at, "'plan costs' is always 0, since no plan has a cost",
            "state it for each piece, as in: plan bought cost 4.5: Drill");

    public static Diagnostic LimitDoesNotSteer(SourceSpan at, string limit, string objective) =>
        Warning(262, at, $"under '{objective}' a part's cell has no cost, so '{limit}' does not steer the machines",
            "use an objective that counts exceptions, such as 'minimize exceptions by demand' or 'minimize moves + exceptions'");

    private static string HowToGiveTimes =>
        "write them in the routes, as in Saw(30s), or name the data's column, as in: time \"Run Time\" in min";
}
