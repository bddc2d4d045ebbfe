namespace CellFormation.Solutions.Formats;

/// <summary>The printable report of <c>glpsol -o</c>. Its values have six digits.</summary>
internal static class GlpkPrintout
{
    public static bool Starts(SolutionLine first) => first[0] == "Problem:";

    public static SolutionFile Read(SolutionLines lines)
    {
        int count = lines.SkipTo("Columns:").Integer(1);
        var status = lines.SkipTo("Status:").From(1, "the status");
        var file = new SolutionFile("glpk", EndingOf(status.Text), status);
        if (!file.HasPoint)
        {
            return file;
        }

        var objective = lines.Expect("Objective:");
        lines.SkipTo("No. Column name");
        lines.Expect("------");
        List<ColumnValue> values = [];
        while (values.Count < count)
        {
            values.Add(ReadColumn(lines, $"column {values.Count + 1} of {count}"));
        }

        lines.SkipTo("End of output");
        return file with
        {
            Objective = objective.Number(Math.Max(1, objective.Count - 2)),
            Values = values,
            ColumnCount = count,
            ListsZeros = true,
            DefaultGap = GlpkSolution.DefaultGap,
            Maximized = GlpkSolution.IsMaximum(objective),
        };
    }

    private static ColumnValue ReadColumn(SolutionLines lines, string expected)
    {
        // A long name pushes the rest onto the next line. A star or a basis status may come before the value.
        var head = lines.Take(expected);
        var name = head.Word(1, expected);
        var (line, word) = head.Count == 2 ? (lines.Take(expected), 0) : (head, 2);
        word += line[word] is "*" or "B" or "NL" or "NU" or "NF" or "NS" ? 1 : 0;
        return new(name.Text, head.Integer(0) - 1, line.Number(word).Value, name);
    }

    private static Ending EndingOf(string status) => status switch
    {
        "INTEGER OPTIMAL" or "OPTIMAL" => Ending.OptimalWithinGap,
        "INTEGER EMPTY" or "INFEASIBLE (FINAL)" => Ending.Infeasible,
        "INTEGER UNDEFINED" or "UNDEFINED" => Ending.NoPoint,
        _ => Ending.Unproven,
    };
}
