using CellFormation.Diagnostics;

namespace CellFormation.Solutions.Formats;

/// <summary>
/// What <c>lp_solve -S3</c> prints. It has no word for "optimal": a run that was told to stop at its first solution prints
/// the same lines.
/// </summary>
internal static class LpSolvePrintout
{
    private const string Objective = "Value of objective function:", Values = "Actual values of the variables:";
    private const string Infeasible = "This problem is infeasible";

    // Its options add all kinds of lines before the solution.
    public static bool Starts(SolutionLine first) => first.Span.Source.Text.Contains(Objective, StringComparison.Ordinal)
        || first.Span.Source.Text.Contains(Infeasible, StringComparison.Ordinal);

    public static SolutionFile Read(SolutionLines lines)
    {
        SolutionFile? last = null;
        while (lines.Next is not null)
        {
            var line = lines.Take("");
            last = line.StartsWith(Infeasible) ? new("lp_solve", Ending.Infeasible, line.Span)
                : line.StartsWith(Objective) ? ReadPoint(line, lines)
                : last;
        }

        return last ?? throw new SolutionException(Catalog.UnknownSolutionFormat(lines.Source.Start));
    }

    private static SolutionFile ReadPoint(SolutionLine objective, SolutionLines lines)
    {
        lines.Expect(Values);
        List<ColumnValue> values = [];
        while (lines.Next is { Count: 2 } line && !line.StartsWith("Dual value") && !line.StartsWith("Improved solution"))
        {
            values.Add(lines.Take("").Named(0, 1));
        }

        return new("lp_solve", Ending.Unproven, objective.Span)
        {
            Objective = objective.Number(4),
            Values = values,
            ListsZeros = values.Exists(value => value.Value == 0),
        };
    }
}
