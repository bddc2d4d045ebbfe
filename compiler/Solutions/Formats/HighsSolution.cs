namespace CellFormation.Solutions.Formats;

/// <summary>HiGHS's <c>--solution_file</c>, in its default style or its sparse one.</summary>
internal static class HighsSolution
{
    // HiGHS writes "Optimal" as soon as it is within mip_rel_gap, and the file does not give the gap.
    public const double DefaultGap = 1e-4;

    public static bool Starts(SolutionLine first) => first.StartsWith("Model status");

    public static SolutionFile Read(SolutionLines lines)
    {
        lines.Expect("Model status");
        var status = lines.Take("the status").Span;
        lines.Expect("# Primal solution values");
        var primal = lines.Take("the values");
        if (status.Text == "Infeasible" || primal[0] == "None")
        {
            return new("highs", status.Text == "Infeasible" ? Ending.Infeasible : Ending.NoPoint, status);
        }

        var objective = lines.TakeIf("Objective")?.Number(1);

        // A negative count announces the nonzeros alone, each with its index.
        int count = lines.SkipTo("# Columns").Integer(2);
        List<ColumnValue> values = [];
        while (values.Count < Math.Abs(count))
        {
            var line = lines.Take($"column {values.Count + 1} of {Math.Abs(count)}");
            values.Add(line.Count == (count < 0 ? 3 : 2)
                ? line.Named(0, 1, count < 0 ? line.Integer(2) : values.Count)
                : throw line.Unexpected($"column {values.Count + 1} of {Math.Abs(count)}, as a name and a value"));
        }

        bool isOptimal = status.Text == "Optimal" && primal[0] == "Feasible";
        return new("highs", isOptimal ? Ending.OptimalWithinGap : Ending.Unproven, status)
        {
            Objective = objective,
            Values = values,
            ColumnCount = count < 0 ? null : count,
            ListsZeros = count >= 0,
            DefaultGap = DefaultGap,
        };
    }
}
