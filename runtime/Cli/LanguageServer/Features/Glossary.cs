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

    private static readonly GlossaryEntry Forecast =
        new("from", "demand from \"forecast.csv\"", "Takes each part's demand from another table.");

    private static readonly GlossaryEntry[] InShop =
    [
        new("machines", "machines Saw, Lathe, \"Paint booth\"", "Declares the machines, which makes a typo in a route an error."),
        new("part", "part Shaft: Saw -> Lathe", "A part and its route. `->` is in order, `,` in any order, `|` an alternative."),
        new("demand", "part Shaft demand 120: Saw -> Lathe", "How many are made; 1 unless given. `demand from` reads a table."),
        new("plan", "plan cast: Mill -> Drill", "One way to make the part. The solver chooses among a part's plans."),
        new("matrix", "matrix { … }", "A row per machine and a column per part: `1` where it is used, `0` or `.` where not."),
        Forecast,
    ];

    private static readonly GlossaryEntry[] InMapping =
    [
        new("part", "part \"Item no\"", "The column that names the part."),
        new("machine", "machine \"Work center\"", "The column that names the machine of an operation."),
        new("route", "route \"Routing\"", "The column that holds a whole route, such as `Saw -> Mill`."),
        new("plan", "plan \"Version\"", "The column that tells a part's alternative plans apart."),
        new("sequence", "sequence \"Op no\"", "The column that puts a part's operations in order."),
        new("demand", "demand \"Quantity\"", "The column with the part's demand. `demand from` reads another table."),
        new("sheet", "sheet \"Operations\"", "The sheet of the workbook to read."),
        new("rows", "rows parts", "What the rows of a matrix stand for: `machines` or `parts`."),
        Forecast,
    ];

    private static readonly GlossaryEntry[] InModel =
    [
        new("instance", "instance shop", "The instance to solve. A file with only one need not say it."),
        new("cells", "cells 2..5", "How many cells. With a range, the solver chooses. The default is `1..`."),
        new("machines", "machines per cell 2..6", "The fewest and the most machines in a cell. The default is `1..`."),
        new("parts", "parts per cell 2..", "The fewest and the most parts in a cell. The default is `1..`."),
        new("minimize", "minimize exceptions", "The objective: `exceptions`, `moves`, or `0.7 * exceptions + 0.3 * voids`."),
        new("maximize", "maximize efficacy", "The objective that rewards full blocks with few exceptions."),
        new("by", "minimize exceptions by demand", "Weights each part's exceptions by its demand."),
        new("formulation", "formulation auto", "`auto` is the built-in engine. The others build a model for a solver."),
        new("plans", "plans first", "`all` chooses among a part's plans, and is the default. `first` keeps the first."),
        new("time", "time limit 30s", "The time for each run, in `ms`, `s`, `min` or `h`. The default is `60s`."),
        new("baseline", "baseline today", "Starts from this layout, and reports the gain over it."),
        new("sweep", "sweep cells 6..2", "A run for each value of a setting. Several sweeps multiply."),
        new("stop", "stop when exceptions <= 2", "Ends a sweep at the first run that meets the condition."),
        new("require", "require plan cast for Housing", "The part must use this plan."),
        new("forbid", "forbid plan cast for Housing", "The part must not use this plan."),
        new("together", "together Saw, Lathe", "These machines share a cell."),
        new("apart", "apart Welder, \"Paint booth\"", "No two of these machines share a cell."),
        new("ignore", "ignore machines Wash, Inspect", "Takes shared services out of every route and out of the layout."),
        new("ones", "ones", "The machine-part pairs that the chosen plans use."),
        new("exceptions", "exceptions", "The machines that a part uses outside its own cell, over all parts."),
        new("voids", "voids", "The machines in a part's own cell that it does not use, over all parts."),
        new("efficacy", "efficacy", "(ones − exceptions) / (ones + voids). It is 1 for perfect blocks."),
        new("moves", "moves", "Demand × consecutive operations in different cells, over all parts. Needs ordered routes."),
    ];

    private static readonly GlossaryEntry[] InLayout = [new("cell", "cell Front: Saw, Lathe", "A cell and its machines.")];

    /// <param name="within">The declaration in whose block the keyword stands, if any.</param>
    /// <param name="keyword">In any letter case, and in either spelling.</param>
    public static GlossaryEntry? Find(Declaration? within, string keyword)
    {
        var entries = within switch
        {
            InstanceDeclaration { DataFiles: [] } => [.. InShop, .. InMapping],
            InstanceDeclaration => InMapping,
            ModelDeclaration => InModel,
            LayoutDeclaration => InLayout,
            _ => InFile,
        };
        string usual = keyword.ToLowerInvariant().Replace("imise", "imize", StringComparison.Ordinal);
        return Array.Find(entries, entry => entry.Keyword == usual);
    }
}
