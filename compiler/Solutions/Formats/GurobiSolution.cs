using System.Globalization;
using CellFormation.Diagnostics;

namespace CellFormation.Solutions.Formats;

/// <summary>Gurobi's <c>.sol</c> and <c>.mst</c>: comments, and a name and a value on each line. It has no status.</summary>
internal static class GurobiSolution
{
    public static bool Starts(SolutionLine first) =>
        first[0].StartsWith('#') || (first.Count == 2 && double.TryParse(first[1], CultureInfo.InvariantCulture, out _));

    public static SolutionFile Read(SolutionLines lines)
    {
        var first = lines.Next!;
        Stated? objective = null;
        List<ColumnValue> values = [];
        foreach (var line in lines.Rest())
        {
            if (line.StartsWith("# Objective value =") || line[0] == "=obj=")
            {
                objective = line.Number(line[0] == "#" ? 4 : 1);
            }
            else if (line[0].StartsWith('#') || IsRangeSlack(line[0]))
            {
                continue;
            }
            else if (line.Count == 2 || values.Count > 0 || objective is not null)
            {
                values.Add(line.Count == 2 ? line.Named(0, 1) : throw line.Unexpected("a name and a value"));
            }
            else
            {
                // Many other files start with a comment.
                throw new SolutionException(Catalog.UnknownSolutionFormat(first.Span));
            }
        }

        return new("gurobi", Ending.Unproven, lines.Source.Start)
        {
            Objective = objective,
            Values = values,
            ListsZeros = values.Exists(value => value.Value == 0),
            MayOmitContinuous = true,
        };
    }

    // Gurobi has no two-sided rows, so it adds a column to each.
    public static bool IsRangeSlack(string name) =>
        name.StartsWith("Rg", StringComparison.Ordinal) || name.StartsWith("MPS_Rg", StringComparison.Ordinal);
}
