using System.Text.RegularExpressions;

namespace CellFormation.Data.Matrices;

/// <summary>Tells from a matrix's labels whether its rows are parts. Without a sign they are machines.</summary>
internal static partial class Orientation
{
    /// <summary>Whether a heading says what the labels are: "Machine", "Part no" or "Machines \ Parts".</summary>
    public static bool IsCorner(string heading) => heading.Length > 1 && CornerSign(heading) != 0;

    public static bool RowsAreParts(MatrixFrame frame)
    {
        int label = frame.Labels.Length > 0 ? frame.Labels[^1] : -1;
        List<string> headings = [.. frame.Header?.Values.Skip(frame.FirstEntryColumn - frame.Shift).Take(300) ?? []];
        int[] signs =
        [
            frame.Labels.Sum(column => Majority(frame.Sample.Select(row => row[column]))) - Majority(headings),
            frame.Labels.Select(column => CornerSign(frame.Heading(column))).FirstOrDefault(sign => sign != 0),
            frame.Titles is [.., var above] ? above.Filled.Take(3)
                .Sum(column => column > label ? -Sign(above[column]) : label >= 0 ? Sign(above[column]) : 0) : 0,
            headings.Exists(heading => Headings.Find(Role.Demand, heading) is not null) ? 1 : 0,
        ];
        return Array.Find(signs, sign => sign != 0) > 0;
    }

    /// <summary>1 for a word for parts, -1 for a word for machines, and otherwise 0.</summary>
    private static int Sign(string word) => Headings.Key(word) switch
    {
        "p" => 1,
        "m" => -1,
        _ => Headings.Find(Role.Part, word) is not null ? 1 : Headings.Find(Role.Machine, word) is { IsVague: false } ? -1 : 0,
    };

    // In "Machine / Part" the first word stands for the rows.
    private static int CornerSign(string heading) => Sign(heading) is not 0 and var whole ? whole
        : heading.Split(['/', '\\', '|', '-', ' '], StringSplitOptions.RemoveEmptyEntries).Select(Sign).Where(sign => sign != 0)
            .ToList()
            is [var first, var second] && first != second ? first : 0;

    private static int Majority(IEnumerable<string> labels)
    {
        var signs = labels.Where(label => label.Length > 0)
            .Select(label => MachineTool().IsMatch(label)
                ? -1
                : Sign(string.Concat(label.TakeWhile(letter => !char.IsAsciiDigit(letter))))).ToList();
        return Math.Abs(signs.Sum()) * 2 >= Math.Max(1, signs.Count) ? Math.Sign(signs.Sum()) : 0;
    }

    [GeneratedRegex(@"\b(saw|lathe|mill|drill|grind|press|cnc|weld|turn|broach|deburr|paint|polish|laser|hone"
        + @"|säge|dreh|fräs|bohr|schleif)(ing|er|e|en|maschine)?(\b|[0-9_])",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MachineTool();
}
