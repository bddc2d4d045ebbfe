using CellFormation.Diagnostics;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Conflicts;

/// <summary>Says in a sentence why statements conflict. The usual causes follow from counting.</summary>
internal static class ConflictCause
{
    /// <summary>
    /// A cause proves at once that no layout exists, which can take a search very long. Null if none is found. The size limits
    /// must add up.
    /// </summary>
    public static string? ByCounting(Problem problem) =>
        (problem.Rules.Any(rule => rule is TogetherRule or ApartRule) ? RuleCause.ByCounting(problem) : null)
        ?? (HasHours(problem) ? new HoursCause(problem).ByCounting() : null)
        ?? (problem.WorkPerCell != ShareRange.Any ? WorkCause.ByCounting(problem) : null)
        ?? (IsTiedToBaseline(problem) ? new ChangeCause(problem, problem.Baseline!).ByCounting() : null);

    /// <param name="conflict">A problem with only the statements of the conflict.</param>
    /// <param name="places">Where they stand.</param>
    /// <param name="advice">What to change, if that is known.</param>
    public static Diagnostic Describe(Problem conflict, List<SourceSpan> places, string? advice)
    {
        string? counted = ByCounting(conflict);
        string Cause(string bySearch) => counted ?? $"{bySearch} so that all of these statements hold";

        if (HasHours(conflict))
        {
            var names = conflict.Instance.Machines.Where((_, i) => conflict.Instance.CenterOf(i).Hours is not null).Select(Quote);
            return Catalog.Overloaded(
                places, Cause($"the loads cannot be fitted into the hours of {List(names, most: 6)}"), advice);
        }

        if (conflict.WorkPerCell != ShareRange.Any)
        {
            return Catalog.WorkCannotBeBalanced(places, Cause("the parts' work cannot be divided among the cells"), advice);
        }

        return IsTiedToBaseline(conflict)
            ? Catalog.TooLittleChange(places, Cause($"layout {Quote(conflict.Baseline!.Name)} cannot be changed"), advice)
            : Catalog.RulesConflict(places, Cause("the machines cannot be divided into cells"), advice);
    }

    private static bool HasHours(Problem problem) => problem.Instance.WorkCenters.Any(center => center.Hours is not null);

    private static bool IsTiedToBaseline(Problem problem) =>
        problem.RelocationLimit is not null || problem.Rules.Any(rule => rule is PinRule);
}
