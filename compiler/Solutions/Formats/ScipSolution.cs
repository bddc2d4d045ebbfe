namespace CellFormation.Solutions.Formats;

/// <summary>SCIP's <c>write solution</c>: the status, the objective, and <c>name value (obj:c)</c> for each nonzero.</summary>
internal static class ScipSolution
{
    private const string Status = "solution status:", Objective = "objective value:", NoPoint = "no solution available";

    public static bool Starts(SolutionLine first) =>
        first.StartsWith(Status) || first.StartsWith(Objective) || first.StartsWith(NoPoint);

    public static SolutionFile Read(SolutionLines lines)
    {
        // The library's own writer, which PySCIPOpt calls, leaves the status out.
        var status = lines.TakeIf(Status)?.From(2, "the status");
        if (lines.TakeIf(NoPoint) is { } none)
        {
            return new("scip", status?.Text == "infeasible" ? Ending.Infeasible : Ending.NoPoint, status ?? none.Span);
        }

        bool Says(string words) => status is not null && new SolutionLine(status).StartsWith(words);
        var ending = Says("optimal solution found") ? Ending.Optimal
            : Says("gap limit reached") ? Ending.OptimalWithinGap
            : Ending.Unproven;
        return new("scip", ending, status ?? lines.Source.Start)
        {
            Objective = lines.Expect(Objective).Number(2),
            Values = [.. lines.Rest().Select(ReadValue).Where(value => !StandsForProducts(value))],
            ProvesProducts = true,
        };
    }

    private static ColumnValue ReadValue(SolutionLine line) =>
        line.Count == 2 || (line[2].StartsWith("(obj:", StringComparison.Ordinal) && line.Span.Text.EndsWith(')'))
            ? line.Named(0, 1)
            : throw line.Unexpected("a name, a value and '(obj:…)'");

    // SCIP's LP and MPS readers each move a quadratic objective onto a column of their own.
    private static bool StandsForProducts(ColumnValue value) => value.Name is "quadobjvar" or "qmatrixvar";
}
