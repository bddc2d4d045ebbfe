using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

// CF0230 to CF0249: work centres, the times and choices of a route, and counts in a layout.
internal static partial class Catalog
{
    public static Diagnostic WorkCenterOutOfRange(
        SourceSpan at, string center, string field, decimal value, bool mayBeZero, int most) =>
        Error(230, at, $"the {field} of work center {Quote(center)} cannot be {Number(value)}",
            $"the {field} must be {(mayBeZero ? "0 or more" : "more than 0")}, and at most {Number(most)}");

    public static Diagnostic MachineInTwoWorkCenters(
        SourceSpan at, string machine, string center, string other, SourceSpan first) =>
        Error(231, at, $"machine {Quote(machine)} is in two work centers, {Quote(other)} and {Quote(center)}",
            "a machine belongs to one work center; for an operation that either can do, write a choice such as (Mill | Router)")
            .Also(first, $"it is put in {Quote(other)} here");

    public static Diagnostic WorkCenterRowsDiffer(
        SourceSpan at, string center, string field, decimal value, decimal earlier, SourceSpan first) =>
        Error(232, at, $"work center {Quote(center)} has {field} {Number(value)} here, but {Number(earlier)} in another row",
            "make the rows agree, or keep one of them with 'where'").Also(first, "the other row is here");

    public static Diagnostic UnusedWorkCenterRows(SourceSpan at, IReadOnlyList<string> centers, IReadOnlyList<string> without) =>
        Warning(233, at, $"no route uses {List(centers.Select(Quote), "or")}, "
            + $"so {(centers.Count == 1 ? "it is" : "they are")} left out",
            without.Count == 0 ? null : $"check the spelling: no row describes {List(without.Select(Quote), "or")}");

    public static Diagnostic UnusedWorkCenter(SourceSpan at, string center, IEnumerable<string> used) =>
        Warning(234, at, $"no route uses work center {Quote(center)}",
            "its machines still count toward cell sizes and voids; to group machines of the routes, list them after a ':'")
            .Suggest(center, used);

    public static Diagnostic UnusedMembers(SourceSpan at, IReadOnlyList<string> machines, string center) =>
        Warning(235, at, $"no route uses {List(machines.Select(Quote), "or")} of work center {Quote(center)}",
            "check the spelling; an unused machine still belongs to its work center");

    public static Diagnostic RowOfMember(SourceSpan at, string machine, string center) =>
        Warning(236, at, $"this row is left out, since {Quote(machine)} is a machine of work center {Quote(center)}",
            $"state the count, hours and price for {Quote(center)} as a whole");

    public static Diagnostic TooManyChoices(SourceSpan at, string part, int limit) =>
        Error(237, at, $"the choices of part {Quote(part)} multiply into more than {Number(limit)} plans",
            HowToEndChoices);

    public static Diagnostic TooManyChoicesInAll(SourceSpan at, int limit) =>
        Error(238, at, $"the choices up to here multiply into more than {Number(limit)} operations", HowToEndChoices);

    public static Diagnostic TimeWithoutUnit(SourceSpan at) =>
        Error(239, at, $"the time {Quote(at.Text)} has no unit", $"add ms, s, min or h, as in {Cut(at.Text, 20)}min");

    public static Diagnostic LayoutHasTooMany(SourceSpan at, string machine, long placed, int owned) =>
        Error(240, at, $"this makes {Number(placed)} of {Quote(machine)} in the layout, but the shop owns {Number(owned)}",
            "place fewer, or raise the 'count' of the work center");

    public static Diagnostic LayoutHasTooFew(SourceSpan at, string center, int placed, int owned) =>
        Error(241, at, $"the layout places only {Number(placed)} of the {Number(owned)} machines of {Quote(center)}",
            "every machine stands in some cell; write several in one cell as in: 2 * Lathe");

    public static Diagnostic MemberStandsForCenter(SourceSpan at, string member, string center, string statement) =>
        Warning(242, at, $"'{statement}' holds for every machine of {Quote(center)}, not for {Quote(member)} alone",
            "name the work center here; or, if this machine differs from the others, take it out of the work center");

    public static Diagnostic ApartWithinCenter(SourceSpan at, string center) =>
        Error(243, at, $"'apart' cannot tell the machines of work center {Quote(center)} from each other",
            "name each work center once; machines that must stand apart need work centers of their own");

    public static Diagnostic MachinesWithoutRow(SourceSpan at, IReadOnlyList<string> machines) =>
        Note(244, at, $"no row describes {List(machines.Select(Quote), "or")}, "
            + $"so {(machines.Count == 1 ? "it" : "each")} is one machine with no limit on its hours");

    private static string HowToEndChoices => "make the alike machines one work center, as in: work center Milling: Mill, Router";
}
