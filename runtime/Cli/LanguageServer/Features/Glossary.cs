using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>A keyword in use, and its meaning in Markdown.</summary>
internal sealed record GlossaryEntry(string Keyword, string Example, string Meaning);

/// <summary>What each keyword means. Several mean one thing in one kind of block, and another in the next.</summary>
internal static class Glossary
{
    private static readonly GlossaryEntry[] InFile =
    [
        new("instance", "instance shop { … }", "A shop: its machines, its parts and their routes."),
        new("from", "instance plant from \"routings.csv\"", "Reads the shop from a file. The path starts at this file's folder."),
        new("model", "model base { … }", "A question about a shop: the limits, the rules and the objective."),
        new("extends", "model small extends base { … }", "Inherits every statement. Settings can be replaced; rules add up."),
        new("layout", "layout today { … }", "Cells that you give, to score them or to use them as a baseline."),
    ];

    private static readonly GlossaryEntry[] InWorkCenter =
    [
        new("work", "work center Lathe count 3 hours 1600", "Alike machines. After a `:` come their names, if routes use those."),
        new("count", "work center Lathe count 3", "How many machines the shop owns. Unless given, the number of names, or 1."),
        new("hours", "work center Lathe hours 1600", "The hours that each machine has in the demand's period."),
        new("price", "work center Mill price 18000", "What one more machine costs for the demand's period."),
    ];

    private static readonly GlossaryEntry[] InShop =
    [
        new("machines", "machines Saw, Lathe, \"Paint booth\"", "Declares the machines, which makes a typo in a route an error."),
        new("part", "part Shaft: Saw -> Lathe", "A part and its route. `->` is in order, `,` in any order, `|` an alternative."),
        new("demand", "part Shaft demand 120: Saw -> Lathe", "How many are made; 1 unless given. `demand from` reads a table."),
        new("plan", "plan cast: Mill -> Drill", "One way to make the part. The solver chooses among a part's plans."),
        new("matrix", "matrix { … }", "A row per machine and a column per part: `1` where it is used, `0` or `.` where not."),
        new("lot", "part Shaft demand 4000 lot 50: …", "The pieces for each setup. Without it, there is one setup."),
        new("setup", "Lathe(4min, setup 45min)", "The time for one setup. The time before it is for one piece."),
        new("cost", "plan bought cost 4.5: Drill", "What the plan costs for each piece. It counts in `plan costs`."),
    ];

    private static readonly GlossaryEntry[] InLayout =
        [new("cell", "cell Front: Saw, 2 * Lathe", "A cell and its machines. `2 *` places two of a work center.")];

    /// <param name="around">The statements around the keyword, outermost first. Its own may be the last.</param>
    /// <param name="offset">Where the keyword stands.</param>
    /// <param name="keyword">In any letter case, and in either spelling.</param>
    public static GlossaryEntry? Find(List<Statement> around, int offset, string keyword)
    {
        var block = around.FindLast(statement => statement.Body?.Open.Span.Start < offset);
        GlossaryEntry[] entries = (block, around.LastOrDefault()) switch
        {
            (InstanceDeclaration, WorkCenterStatement) => InWorkCenter,
            (InstanceDeclaration, TableStatement and not JoinStatement) => DataGlossary.Tables,
            (InstanceDeclaration { DataFiles: [] } or PartStatement or MatrixStatement, _) => [.. InShop, .. InWorkCenter],
            (InstanceDeclaration, _) => [InWorkCenter[0], .. DataGlossary.Entries],
            (TableStatement, _) => DataGlossary.Entries,
            (ModelDeclaration, _) => ModelGlossary.Entries,
            (LayoutDeclaration, _) => InLayout,
            (null, _) => InFile,
            _ => throw new InvalidOperationException($"A {block.GetType().Name} has no block."),
        };
        string usual = keyword.ToLowerInvariant()
            .Replace("imise", "imize", StringComparison.Ordinal).Replace("isation", "ization", StringComparison.Ordinal);
        return Array.Find(entries, entry => entry.Keyword == usual);
    }
}
