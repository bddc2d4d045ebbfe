namespace CellFormation.Solutions.Formats;

/// <summary>CBC's <c>solution</c>: <c>STATUS - objective value V</c>, then lines of index, name, value and cost.</summary>
internal static class CbcSolution
{
    private const string AfterStatus = " - objective value";

    public static bool Starts(SolutionLine first) => first.Span.Text.Contains(AfterStatus, StringComparison.Ordinal);

    public static SolutionFile Read(SolutionLines lines)
    {
        var header = lines.Take("the status");
        var status = header.Span with { Length = header.Span.Text.IndexOf(AfterStatus, StringComparison.Ordinal) };
        var file = new SolutionFile("cbc", EndingOf(status.Text), status);
        if (!file.HasPoint)
        {
            return file;
        }

        var objective = header[header.Count - 1] == "value"
            ? throw header.Unexpected("a number")
            : header.Number(header.Count - 1);
        List<ColumnValue> values = [];
        bool hasPassedRows = false;
        foreach (var line in lines.Rest())
        {
            // Two stars mark a value outside its bounds, and touch the index once that has seven digits.
            var entry = line[0].StartsWith("**", StringComparison.Ordinal)
                ? new SolutionLine(new(line.Span.Source, line.Span.Start + 2, line.Span.Length - 2))
                : line;
            int index = entry.Count is 3 or 4 ? entry.Integer(0) : throw line.Unexpected("an index, a name, a value and a cost");

            // With 'printingOptions all' the rows come first, and the index starts again at the columns.
            if (!hasPassedRows && index == 0 && values.Count > 0)
            {
                values.Clear();
                hasPassedRows = true;
            }

            values.Add(entry.Named(1, 2, index));
        }

        return file with { Objective = objective, Values = values };
    }

    private static Ending EndingOf(string status) => status switch
    {
        "Optimal" => Ending.Optimal,
        "Optimal (within gap tolerance)" => Ending.OptimalWithinGap,
        "Infeasible" or "Integer infeasible" => Ending.Infeasible,
        "Unbounded" => Ending.NoPoint,
        _ => status.Contains("no integer solution", StringComparison.Ordinal) ? Ending.NoPoint : Ending.Unproven,
    };
}
