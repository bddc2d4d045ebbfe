namespace CellFormation.Syntax;

/// <summary>The units that a scenario may give a time in.</summary>
internal static class TimeUnits
{
    public static readonly string[] All = ["ms", "s", "min", "h"];

    /// <summary>Null for a word that is no unit.</summary>
    public static decimal? SecondsIn(string unit) => unit.ToLowerInvariant() switch
    {
        "ms" => 0.001m,
        "s" => 1,
        "min" => 60,
        "h" => 3_600,
        _ => null,
    };
}
