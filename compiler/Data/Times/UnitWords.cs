namespace CellFormation.Data.Times;

/// <summary>The ways in which exports spell a unit of time.</summary>
internal static class UnitWords
{
    public const string Advice = "the units are ms, s, min and h";

    /// <summary>The seconds in a unit, or null for another word. Days are left out: a working day has no fixed length.</summary>
    public static decimal? Seconds(string word) => word.TrimEnd('.').ToLowerInvariant() switch
    {
        "ms" or "msec" or "millisecond" or "milliseconds" => 0.001m,
        "s" or "sec" or "secs" or "second" or "seconds" or "sek" or "sekunde" or "sekunden" => 1,
        "min" or "mins" or "minute" or "minutes" or "minuten" or "minutos" => 60,
        "h" or "hr" or "hrs" or "hur" or "hour" or "hours" or "std" or "stunde" or "stunden" or "horas" or "heures" => 3_600,
        _ => null,
    };

    /// <summary>A value of a column of units. Epicor's codes also say whether the number is a time or a rate.</summary>
    public static (decimal Seconds, bool IsRate)? InColumn(string text) => text.ToUpperInvariant() switch
    {
        "HP" or "HOURS/PIECE" => (3_600, false),
        "MP" or "MINUTES/PIECE" => (60, false),
        "PH" or "PIECES/HOUR" => (3_600, true),
        "PM" or "PIECES/MINUTE" => (60, true),
        _ => Seconds(text) is { } seconds ? (seconds, false) : null,
    };

    /// <summary>The unit as a scenario writes it.</summary>
    public static string Name(decimal seconds) => Array.Find(Syntax.TimeUnits.All, unit => Seconds(unit) == seconds)!;
}
