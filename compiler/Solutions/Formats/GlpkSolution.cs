namespace CellFormation.Solutions.Formats;

/// <summary>The file of <c>glpsol -w</c>. It gives columns by number from 1, and no names.</summary>
internal static class GlpkSolution
{
    /// <summary>
    /// GLPK's own tolerance is 1e-7. But HiGHS can write both of its formats, and nothing in them shows who did.
    /// </summary>
    public const double DefaultGap = HighsSolution.DefaultGap;

    public static bool Starts(SolutionLine first) => first[0] == "c" || (first[0] == "s" && first.Count > 2);

    public static SolutionFile Read(SolutionLines lines)
    {
        SolutionLine? statusInWords = null;
        bool? maximized = null;
        while (lines.TakeIf("c") is { } comment)
        {
            statusInWords = comment.StartsWith("c Status:") ? comment : statusInWords;
            maximized = comment.StartsWith("c Objective:") ? IsMaximum(comment) : maximized;
        }

        // A basic solution has a primal and a dual status, and a basis letter before each value.
        var header = lines.Expect("s");
        int extra = header[1] switch { "mip" or "ipt" => 0, "bas" => 1, _ => throw header.Unexpected("'s mip'") };
        var objective = header.Number(5 + extra);
        int count = header.Integer(3);
        var file = new SolutionFile("glpk", EndingOf(header), statusInWords?.From(2, "the status") ?? header.Span);
        if (!file.HasPoint)
        {
            return file;
        }

        List<ColumnValue> values = [];
        while (lines.TakeIf("e o f") is null)
        {
            var line = lines.Take("'e o f'");
            if (line[0] is not ("i" or "c"))
            {
                values.Add(line[0] == "j"
                    ? new(null, line.Integer(1) - 1, line.Number(2 + extra).Value, line.Span)
                    : throw line.Unexpected("a line that starts with i or j, or 'e o f'"));
            }
        }

        return file with
        {
            Objective = objective,
            Values = values,
            ColumnCount = count,
            ListsZeros = true,
            DefaultGap = DefaultGap,
            Maximized = maximized,
        };
    }

    public static bool IsMaximum(SolutionLine objective) => objective[objective.Count - 1] == "(MAXimum)";

    // A relaxation's optimum that turns out to be whole is the model's optimum too.
    private static Ending EndingOf(SolutionLine header) => (header[1], header[4], header[5]) switch
    {
        ("bas", "f", "f") or ("mip" or "ipt", "o", _) => Ending.OptimalWithinGap,
        (_, "n", _) => Ending.Infeasible,
        (_, "u", _) => Ending.NoPoint,
        _ => Ending.Unproven,
    };
}
