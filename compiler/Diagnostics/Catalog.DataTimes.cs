using CellFormation.Data.Tables;
using CellFormation.Data.Times;
using CellFormation.Syntax;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

// CF0340 to CF0359: times, costs and work centres in data files.
internal static partial class Catalog
{
    public static Diagnostic TimeWithoutUnit(SourceSpan at, string times, string statement) =>
        Error(340, at, $"{times} have no unit", $"{UnitWords.Advice}; if these are minutes, {statement}");

    public static Diagnostic UnknownUnit(Token unit) =>
        Error(341, unit.Span, $"{Quote(unit.Value)} is neither a unit of time nor a column", UnitWords.Advice);

    public static Diagnostic EndBeforeStart(Field end, Field start) =>
        Error(342, end.Span, $"{end.Place}: the end, {end.Text}, is before the start, {start.Text}");

    public static Diagnostic TimesDoNotPair(Field at, int machines, string hint) =>
        Error(343, at.Span,
            $"{at.Place}: {Quote(at.Text)} is not a list of {Count(machines, "time")}, one for each machine of the row",
            hint.Length > 0 ? hint : null);

    public static Diagnostic TimeMissing(Field first, IReadOnlyList<int> rows) =>
        Warning(344, first.Span, $"{InSheet(first)}there is no time in {Rows(rows)}", "such an operation takes no time");

    public static Diagnostic TimesDiffer(Field at, string part, decimal one, decimal other) =>
        Error(345, at.Span,
            $"an operation of part {Quote(part)} is listed twice, with {Number(one)} s and with {Number(other)} s",
            "if each is the time of a whole order, read them with 'total time'; otherwise keep one row with 'where'");

    public static Diagnostic TimesOfSeveralOrders(Field at, string part, string statement) =>
        Error(346, at.Span,
            $"{at.Place}: part {Quote(part)} has a second order here, so its times for one piece would count twice",
            $"name the operation numbers with 'sequence'; or, if each time is that of a whole order, {statement}");

    public static Diagnostic TimePerLot(Field at, string statement) =>
        Error(347, at.Span, $"{at.Place}: this time is for a lot, but no lot size is given",
            $"name a column with 'lot', or give one size for all; for example, {statement}");

    public static Diagnostic CostsDiffer(Field at, string part, Field first) =>
        Error(348, at.Span,
            $"{at.Place}: a plan of part {Quote(part)} costs {at.Text} here, but {first.Text} in row {first.Row.Number}",
            "a plan has one cost for each piece; write it in one of its rows, or the same in all");

    public static Diagnostic HoursInDoubt(Field at, string cause, string statement) =>
        Warning(349, at.Span, $"{InSheet(at)}{Quote(at.Text)} {cause}",
            $"if it holds the hours of one machine in the demand's period, {statement}");

    public static Diagnostic WorkCenterValueMissing(Field at, string heading, IReadOnlyList<string> centers, string effect) =>
        Warning(350, at.Span, $"{InSheet(at)}{Quote(heading)} is empty for {List(centers.Select(Quote))}",
            $"unless a statement says otherwise, such a work center has {effect}");
}
