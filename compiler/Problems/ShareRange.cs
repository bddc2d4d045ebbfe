using System.Globalization;

namespace CellFormation.Problems;

/// <summary>How large a share of a whole may be. Each end is from 0 to 1, with at most four decimals.</summary>
/// <param name="Min">The smallest share.</param>
/// <param name="Max">The largest share.</param>
public sealed record ShareRange(decimal Min, decimal Max)
{
    /// <summary>A share times this is a whole number.</summary>
    internal const int Scale = 10_000;

    /// <summary>The decimals that <see cref="Scale"/> makes whole.</summary>
    internal const int Decimals = 4;

    /// <summary>Any share at all.</summary>
    public static ShareRange Any { get; } = new(0, 1);

    /// <summary>The range as a <c>.cell</c> file spells it, such as <c>20%..45%</c>.</summary>
    public override string ToString() => $"{Percent(Min)}..{Percent(Max)}";

    internal static string Percent(decimal share) => string.Create(CultureInfo.InvariantCulture, $"{share * 100:0.####}%");
}
