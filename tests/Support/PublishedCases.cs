using System.Globalization;
using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>A published run with its known optimum. <paramref name="Row"/> is its whole line in the table.</summary>
internal sealed record PublishedCase(string Name, string File, string Statements, string Optimum, Dictionary<string, string> Row)
{
    /// <summary>Machines by parts, from the name of a standard matrix's file.</summary>
    public string Size => Path.GetFileName(File).Split('_')[0].Replace("x", " × ", StringComparison.Ordinal);

    public Problem Compile(string more = "") => Scenario.FromFile(Repository.Data(File), $"{Statements}; {more}");

    /// <summary>A scenario's instance of the routings with their work centres.</summary>
    public string WithTable => $"instance shop from \"{Repository.Data(File)}\" "
        + $"{{ work centers from \"{Repository.Data($"work-centres/{Row["work_centres"]}")}\" }}\n";

    /// <summary>An optimum is a whole number, an exact fraction, or where no more was published, four decimals.</summary>
    public bool IsOptimum(double? value) =>
        Optimum.Split('/').Select(part => double.Parse(part, CultureInfo.InvariantCulture)).ToArray() switch
        {
            [var numerator, var denominator] => value == numerator / denominator,
            var number => value is { } found && Math.Round(found, 4) == number[0],
        };
}

/// <summary>The tables in <c>CELL_DATA</c>.</summary>
internal static class PublishedCases
{
    private const string ResidualCells = "machines per cell 0..; parts per cell 0..";

    public static IEnumerable<PublishedCase> Table1 => Repository.DataTable("table1.tsv").Select(row => new PublishedCase(
        $"problem {row["problem"]}, {row["cells"]} cells",
        $"matrices/{row["file"]}",
        $"cells {row["cells"]}; machines per cell 2..{row["max_machines"]}; parts per cell 2..{row["max_parts"]}; "
            + "minimize exceptions",
        row["exceptions"],
        row));

    public static IEnumerable<PublishedCase> Boctor => Repository.DataTable("boctor.tsv").Select(row => new PublishedCase(
        $"{Path.GetFileNameWithoutExtension(row["file"])}, {row["cells"]} cells of {row["max_machines"]}",
        $"boctor/{row["file"]}",
        $"cells {row["cells"]}; machines per cell 0..{row["max_machines"]}; parts per cell 0..; minimize exceptions",
        row["exceptions"],
        row));

    public static IEnumerable<PublishedCase> Efficacy =>
        Repository.DataTable("efficacy.tsv").SelectMany(row => new PublishedCase[]
    {
        new(row["id"], $"matrices/{row["file"]}", "maximize efficacy", row["no_residual"], row),
        new($"{row["id"]} residual", $"matrices/{row["file"]}", ResidualCells, row["residual"], row),
    });

    public static IEnumerable<PublishedCase> Routings => Repository.DataTable("routings.tsv").Select(row => new PublishedCase(
        Path.GetFileNameWithoutExtension(row["file"]),
        $"routings/{row["file"]}",
        $"cells {row["cells"]}; machines per cell {row["min_machines"]}..{row["max_machines"]}; minimize moves",
        row["moves"],
        row));

    /// <summary>Their routings need a table of work centres, which <see cref="PublishedCase.WithTable"/> adds.</summary>
    public static IEnumerable<PublishedCase> WorkCenters => Repository.DataTable("work-centres.tsv").Select(row =>
    {
        string[] ignored = row["ignored"].Split(',', StringSplitOptions.RemoveEmptyEntries);
        string work = row["work_percent"].Replace("..", "%..", StringComparison.Ordinal);
        return new PublishedCase(
            $"{Path.GetFileNameWithoutExtension(row["routings"])}, {row["cells"]} cells{(ignored is [] ? "" : ", no services")}",
            $"work-centres/{row["routings"]}",
            $"cells {row["cells"]}; machines per cell {row["min_machines"]}..{row["max_machines"]}; minimize {row["objective"]}"
                + (work.Length > 0 ? $"; work per cell {work}%" : "")
                + string.Concat(ignored.Select(name => $"; ignore machines \"{name}\"")),
            row["value"],
            row);
    });
}
