using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>
/// The names in LP and MPS files, such as <c>x_Saw_2</c>. They are unique by construction, so no table of them is kept:
/// no prefix starts another, the labels of an axis differ, and a name splits into its labels in only one way.
/// </summary>
internal static class SolverNames
{
    public const string Objective = "objective";

    /// <summary>The two LP rows of a two-sided one. Every name in their block has as many parts, so none is taken.</summary>
    public const string LowerSuffix = "__min", UpperSuffix = "__max";

    // CBC's limit in LP files is the lowest.
    private const int LongestName = 100;
    private const int LongestLabel = 36;

    private static readonly string[] Keywords =
    [
        "bin", "binaries", "binary", "bound", "bounds", "free", "gen", "general", "generals", "int", "integer", "integers",
        "marker", "max", "maximize", "maximum", "min", "minimize", "minimum", "name", "range", "ranges", "rhs", "rows",
        "columns", "semi", "semis", "sos", "st", "subject", "such",
    ];

    public static ModelNames Of(LinearModel model)
    {
        List<string> prefixes = [Objective];
        return ModelNames.Of(model, block =>
        {
            string prefix = FreePrefix(block, prefixes);
            prefixes.Add(prefix);
            int room = ((LongestName - LowerSuffix.Length - prefix.Length) / Math.Max(1, block.Axes.Length)) - "__".Length;
            string[][] labels = [.. block.Axes.Select(axis => LegalLabels.Unique(axis, Math.Min(LongestLabel, room)))];

            // With underscores on two axes, x_A_B_C could be both x[A_B, C] and x[A, B_C].
            bool isAmbiguous = labels.Count(axis => Array.Exists(axis, label => label.Contains('_'))) > 1;
            return new(block, labels.Length > 0 ? $"{prefix}_" : prefix, labels, isAmbiguous ? "__" : "_");
        });
    }

    private static string FreePrefix(IndexBlock block, List<string> taken)
    {
        string stem = LegalLabels.Clean(block.Prefix, LongestLabel);
        if (LooksLikeNumber(stem) || (block.Axes.Length == 0 && Keywords.Contains(stem, StringComparer.OrdinalIgnoreCase)))
        {
            stem = $"the_{stem}".TrimEnd('_');
        }

        string prefix = stem;
        for (int number = 2; taken.Exists(other => Starts(other, prefix) || Starts(prefix, other)); number++)
        {
            prefix = $"{stem.Replace("_", "", StringComparison.Ordinal)}{number}";
        }

        return prefix;
    }

    private static bool Starts(string name, string prefix) =>
        $"{name}_".StartsWith($"{prefix}_", StringComparison.OrdinalIgnoreCase);

    // CPLEX reads a leading e as an exponent, and HiGHS tries to read a number before it tries a name.
    private static bool LooksLikeNumber(string name) => name is "" or ['e' or 'E' or (>= '0' and <= '9'), ..]
        || name.StartsWith("inf", StringComparison.OrdinalIgnoreCase)
        || name.StartsWith("nan", StringComparison.OrdinalIgnoreCase);
}
