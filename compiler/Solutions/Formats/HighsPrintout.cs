using System.Globalization;

namespace CellFormation.Solutions.Formats;

/// <summary>
/// HiGHS's pretty style: a table of the columns with six digits to a value, one of the rows, and then the status.
/// </summary>
internal static class HighsPrintout
{
    public static bool Starts(SolutionLine first) => first.Span.Text == "Columns";

    public static SolutionFile Read(SolutionLines lines)
    {
        lines.Expect("Columns");
        lines.Expect("Index Status Lower Upper Primal");
        List<SolutionLine> columns = [];
        while (lines.TakeIf("Rows") is null)
        {
            columns.Add(lines.Take("'Rows'"));
        }

        var status = lines.SkipTo("Model status:").From(2, "the status");
        if (status.Text == "Infeasible" || !columns.Exists(HasValue))
        {
            return new("highs", status.Text == "Infeasible" ? Ending.Infeasible : Ending.NoPoint, status);
        }

        return new("highs", status.Text == "Optimal" ? Ending.OptimalWithinGap : Ending.Unproven, status)
        {
            Objective = lines.Expect("Objective value:").Number(2),
            Values = columns.ConvertAll(line => line.Named(line.Count - 1, PrimalOf(line), line.Integer(0))),
            ColumnCount = columns.Count,
            ListsZeros = true,
            DefaultGap = HighsSolution.DefaultGap,
        };
    }

    // The index and the two bounds come first. After a linear programme, a basis status stands between them.
    private static int PrimalOf(SolutionLine line) => line[1] is "LB" or "UB" or "BS" or "FX" or "FR" or "NB" ? 4 : 3;

    private static bool HasValue(SolutionLine line) => double.TryParse(line[PrimalOf(line)], CultureInfo.InvariantCulture, out _);
}
