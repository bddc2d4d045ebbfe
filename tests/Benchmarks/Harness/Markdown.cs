namespace CellFormation.Benchmarks.Harness;

/// <summary>Prints a suite's results as they come.</summary>
internal static class Markdown
{
    public static void Header(params string[] columns)
    {
        Console.WriteLine();
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    public static void Row(params object?[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>Prints a target with what was measured, and returns whether it is met.</summary>
    public static bool Target(bool isMet, string measured)
    {
        Console.WriteLine($"- {(isMet ? "met" : "MISSED")}: {measured}");
        return isMet;
    }
}
