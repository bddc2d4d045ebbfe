using System.Text.RegularExpressions;
using CellFormation.Data.Columns;

namespace CellFormation.Data;

/// <summary>How well a heading fits a role.</summary>
/// <param name="Word">The place of its main word in the role's list. Earlier is better.</param>
/// <param name="Affix">The place of what is added to that word: "Part no" is better than "Part description".</param>
/// <param name="IsVague">Whether the word often means something else.</param>
internal sealed record HeadingFit(int Word, int Affix, bool IsVague);

/// <summary>Recognises the usual headings.</summary>
internal static partial class Headings
{
    private static readonly string[] Affixes =
        ["", .. "no nr number num nbr id ids code nummer key ref s name type desc description bezeichnung text".Split(' ')];

    /// <summary>Words that only narrow down a machine, as in "Eligible machines".</summary>
    private static readonly string[] Qualifiers =
        "usable eligible allowed possible candidate alternative compatible assigned required primary default".Split(' ');

    private static readonly string[]?[] Words = new string[]?[Roles.Count];

    /// <summary>Null if the heading does not fit the role.</summary>
    public static HeadingFit? Find(Role role, string heading)
    {
        string key = Key(heading);
        if (key.Length == 0)
        {
            return null;
        }

        return FindKey(role, key)
            ?? (heading.AsSpan().ContainsAny("/:.") && FieldOfPath(heading) is { } field ? FindKey(role, field) : null)
            ?? (role == Role.Machine
                && Array.Find(Qualifiers, word => key.StartsWith(word, StringComparison.Ordinal)) is { } qualifier
                && FindKey(role, key[qualifier.Length..]) is { IsVague: false } fit ? fit with { Affix = Affixes.Length } : null)
            ?? (role == Role.Demand && DemandPhrase().IsMatch(key)
                ? new(Array.IndexOf(WordsOf(role), HeadingWords.VagueFrom), 0, IsVague: false) : null);
    }

    /// <summary>The columns whose headings fit a role, best first.</summary>
    public static List<Guess> Guesses(Role role, string[] headings)
    {
        List<Guess> found = [];
        for (int column = 0; column < headings.Length; column++)
        {
            if (Find(role, headings[column]) is { } fit)
            {
                found.Insert(found.FindLastIndex(other => other.Fit.Word < fit.Word
                    || (other.Fit.Word == fit.Word && other.Fit.Affix <= fit.Affix)) + 1, new(column, fit));
            }
        }

        return found;
    }

    /// <summary>Whether a heading that stands beside the machines gives the name of the plan.</summary>
    public static bool NamesPlan(string heading) => (Find(Role.Plan, heading) is not null && !OptionalColumns.IsRevision(heading))
        || (Find(Role.Route, heading) is { } fit && HeadingWords.Routings.Split(' ').Contains(WordsOf(Role.Route)[fit.Word]));

    /// <summary>Whether a heading says only that its column names the rows.</summary>
    public static bool IsPlainName(string heading) =>
        Key(heading) is "" or "name" or "id" or "no" or "nr" or "number" or "code" or "description";

    /// <summary>Whether a heading belongs to the lines of a bill of material, which name what a part is made of.</summary>
    public static bool IsComponent(string heading) => heading.EndsWith("(Items)", StringComparison.OrdinalIgnoreCase)
        || Key(heading).StartsWith("bomline", StringComparison.Ordinal);

    /// <summary>Whether the last word shows an amount or a moment, as in "Wait Time" or "PlannedCost".</summary>
    public static bool EndsInDetail(string heading) => DetailEnding().IsMatch(Key(heading));

    public static bool StartsWith(string heading, string word) => Key(heading).StartsWith(word, StringComparison.Ordinal);

    /// <summary>The letters and digits of a heading in lower case, without a unit in brackets.</summary>
    public static string Key(string heading)
    {
        const int Longest = 80;
        if (heading.Length > Longest)
        {
            return "";
        }

        Span<char> key = stackalloc char[Longest];
        int length = 0, bracket = heading.AsSpan().IndexOfAny('(', '[');
        foreach (char letter in bracket > 0 ? heading.AsSpan(0, bracket) : heading)
        {
            if (char.IsLetterOrDigit(letter))
            {
                key[length++] = letter == 'İ' ? 'i' : char.ToLowerInvariant(letter);
            }
        }

        return new(key[..length]);
    }

    private static string[] WordsOf(Role role) =>
        Words[(int)role] ??= HeadingWords.Of(role).Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// The field that a path such as "operation_ids/workcenter_id/name", "case:Part" or "PartOpr.OprSeq" leads to: its last
    /// piece that is more than a name. Null for an ordinary heading, such as "Cost/Part" or "Op. No.".
    /// </summary>
    private static string? FieldOfPath(string heading)
    {
        string[] pieces = heading.Split(['/', ':', '.'], StringSplitOptions.RemoveEmptyEntries);
        static bool IsName(string piece) =>
            IsPlainName(piece) || Key(piece) is "internalreference" or "defaultcode" or "displayname" or "externalid";
        return pieces.Length > 1 && (IsName(pieces[^1]) || PathStart().IsMatch(heading))
            && Array.FindLast(pieces, piece => !IsName(piece)) is { } field ? Key(field) : null;
    }

    private static HeadingFit? FindKey(Role role, string key)
    {
        string[] words = WordsOf(role);
        for (int affix = 0; affix < Affixes.Length && !key.AsSpan().ContainsAnyInRange('0', '9'); affix++)
        {
            string added = Affixes[affix];
            int word = key.EndsWith(added, StringComparison.Ordinal) ? Array.IndexOf(words, key[..^added.Length]) : -1;
            if (word < 0 && added.Length > 1 && key.StartsWith(added, StringComparison.Ordinal))
            {
                word = Array.IndexOf(words, key[added.Length..]);
            }

            if (word >= 0)
            {
                return new(word, affix, Array.IndexOf(words, HeadingWords.VagueFrom) is >= 0 and var vagueFrom
                    && word > vagueFrom);
            }
        }

        return null;
    }

    [GeneratedRegex(@"^(\w+_ids?/|Operations/|BoM Lines/|case:|\w{4,}\.\w{4,}$)", RegexOptions.IgnoreCase)]
    private static partial Regex PathStart();

    [GeneratedRegex("(time|date|cost|price|qty|quantity|hours|hrs|rate|status|zeit|datum|menge|factor|priority)$")]
    private static partial Regex DetailEnding();

    [GeneratedRegex(
        @"^(annual|yearly|monthly|weekly|daily|total|avg|average|planned|expected|production|part|sales|forecast(ed)?|\d{4})*"
        + @"(demand|volume|forecast|quantity|qty|units|bedarf|menge|stückzahl)"
        + @"(qty|units|pcs|(per|pro)?(year|yr|month|week|day|period|jahr|monat)|\d{4})*$")]
    private static partial Regex DemandPhrase();
}
