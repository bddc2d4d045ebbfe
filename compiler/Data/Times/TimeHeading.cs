using System.Text.RegularExpressions;

namespace CellFormation.Data.Times;

/// <summary>What a heading such as "Setup (min)" or "run_hours_per_unit" says of the times below it.</summary>
/// <param name="Role">A time for one piece, a total time, a setup time, or a machine's hours.</param>
/// <param name="Seconds">The seconds in its unit, if it names one.</param>
/// <param name="Rank">Lower is better. A machine's time is wanted, rather than a worker's.</param>
internal sealed partial record TimeHeading(Role Role, decimal? Seconds, int Rank)
{
    /// <summary>The rank of a heading that says outright that its time is for one piece.</summary>
    public const int PerPiece = 0;

    /// <summary>Null unless every word is known, so that "Wait time" or "Pieces per hour" is never taken for work.</summary>
    public static TimeHeading? Parse(string heading)
    {
        string last = heading.Contains("_ids/", StringComparison.Ordinal)
            || heading.StartsWith("Operations/", StringComparison.Ordinal)
            ? heading[(heading.LastIndexOf('/') + 1)..]
            : heading;
        string letters = NoLetter().Replace(ShortUnit().Replace(last, ""), "").ToLowerInvariant();
        if (heading.Length > 80 || Phrase().Match(letters) is not { Success: true, Groups: var words } || Rate().IsMatch(letters))
        {
            return null;
        }

        bool Has(string kind) => words[kind].Success;
        decimal? unit = UnitIn(last)
            ?? (Has("unit") && !Minimum().IsMatch(letters) ? UnitWords.Seconds(words["unit"].Value) : null);
        var role = Has("capacity") ? Role.Hours
            : Has("setup") ? Role.SetupTime
            : Has("total") && !Has("piece") ? Role.TotalTime
            : Role.Time;
        bool isTime = Has("time") || unit is not null || letters is "setup" or "changeover" or "rüsten";
        return isTime ? new(role, unit, Has("labour") ? 2 : Has("piece") ? PerPiece : 1) : null;
    }

    /// <summary>The unit that any heading names as a word of its own, as in "Zeit [s]" or "ActualResourceHrs".</summary>
    public static decimal? UnitIn(string heading)
    {
        var units = LongUnit().Matches(heading).Concat(ShortUnit().Matches(heading)).ToList();
        decimal? first = units.Count > 0 ? UnitWords.Seconds(units[0].Value) : null;
        return units.TrueForAll(unit => UnitWords.Seconds(unit.Value) == first) && !Rate().IsMatch(Headings.Key(heading))
            ? first
            : null;
    }

    [GeneratedRegex(@"\P{L}+")]
    private static partial Regex NoLetter();

    // "Std" is also short for "standard", and "Min" for "minimum", where they stand first.
    [GeneratedRegex(@"(?<=[(（\[_ /,])(s|h|ms|std)(?=\.?([)）\]/]|$|_per| per))", RegexOptions.IgnoreCase)]
    private static partial Regex ShortUnit();

    [GeneratedRegex(@"((?<!\p{L})|(?<=\p{Ll})(?=\p{Lu}))"
        + @"(?i:hours|hrs?|stunden|minutes|minuten|mins|(?<!^)min|(milli)?seconds|sekunden|secs?)(?!\p{Ll})")]
    private static partial Regex LongUnit();

    [GeneratedRegex("(per|pro)(hour|hr|min|sec|stunde)|(units|pieces|pcs|parts)(hour|hr|min)|per(lot|batch)(?<!setup.*)")]
    private static partial Regex Rate();

    [GeneratedRegex("^min(?!utes|uten|s?per|s?$|s?(pc|piece|unit))")]
    private static partial Regex Minimum();

    [GeneratedRegex("^(?:(?<unit>hours?|hrs?|stunden|minutes?|minuten|mins?|(?:milli)?seconds?|sekunden|secs?)"
        + "|(?<time>times?|ptime|duration|zeit|dauer|tiempo|temps|tempo)|(?<setup>setup|set|changeover|rüsten|rüst|ruest)"
        + "|(?<total>total|actual|gesamt|ist)|(?<labour>labou?r|personal)"
        + "|(?<piece>cycle|pieces?|pcs?|unit|part|each|stück|stueck|takt)"
        + "|(?<capacity>available|availability|avail|capacity|annual|yearly|weekly|monthly|daily|year|month|week|day|shift|period"
        + "|kapazität|verfügbare)"
        + "|running|run|processing|process|proc|operations?|operating|working|work|op|machining|machine|maschinen|bearbeitungs"
        + "|manual|standard|std|estimated|est|planned|expected|production|prod|resource|average|avg"
        + "|per|pro|je|in|of|lot|batch)+$")]
    private static partial Regex Phrase();
}
