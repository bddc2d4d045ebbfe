using System.Text.RegularExpressions;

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
        ["", .. "no nr number num nbr id code nummer key ref s name type desc description bezeichnung text".Split(' ')];

    private static readonly string[][] Words = Array.ConvertAll(
        Enum.GetValues<Role>(), role => HeadingWords.Of(role).Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Null if the heading does not fit the role.</summary>
    public static HeadingFit? Find(Role role, string heading)
    {
        string key = Key(heading);
        bool mayBeWord = key.Length > 0 && !key.AsSpan().ContainsAnyInRange('0', '9');
        string[] words = Words[(int)role];
        int vagueFrom = Array.IndexOf(words, HeadingWords.VagueFrom);
        for (int affix = 0; affix < Affixes.Length && mayBeWord; affix++)
        {
            string added = Affixes[affix];
            int word = key.EndsWith(added, StringComparison.Ordinal) ? Array.IndexOf(words, key[..^added.Length]) : -1;
            if (word < 0 && added.Length > 1 && key.StartsWith(added, StringComparison.Ordinal))
            {
                word = Array.IndexOf(words, key[added.Length..]);
            }

            if (word >= 0)
            {
                return new(word, affix, vagueFrom >= 0 && word > vagueFrom);
            }
        }

        return role == Role.Demand && DemandPhrase().IsMatch(key) ? new(vagueFrom, 0, IsVague: false) : null;
    }

    /// <summary>Whether a heading that stands beside the machines gives the name of the plan.</summary>
    public static bool NamesPlan(string heading) => Find(Role.Plan, heading) is not null
        || (Find(Role.Route, heading) is { } fit && HeadingWords.Routings.Split(' ').Contains(Words[(int)Role.Route][fit.Word]));

    /// <summary>Whether a heading says only that its column names the rows.</summary>
    public static bool IsPlainName(string heading) => Key(heading) is "" or "name" or "id" or "no" or "nr" or "number" or "code" or "description";

    /// <summary>The letters and digits of a heading in lower case, without a unit in brackets.</summary>
    public static string Key(string heading)
    {
        const int Longest = 80;
        if (heading.Length > Longest)
        {
            return "";
        }

        int bracket = heading.AsSpan().IndexOfAny('(', '[');
        return string.Concat((bracket > 0 ? heading[..bracket] : heading).Where(char.IsLetterOrDigit)
            .Select(letter => letter == 'İ' ? 'i' : letter))
            .ToLowerInvariant();
    }

    [GeneratedRegex(
        @"^(annual|yearly|monthly|weekly|daily|total|avg|average|planned|expected|production|part|sales|forecast(ed)?|\d{4})*"
        + @"(demand|volume|forecast|quantity|qty|units|bedarf|menge|stückzahl)"
        + @"(qty|units|pcs|(per|pro)?(year|yr|month|week|day|period|jahr|monat)|\d{4})*$")]
    private static partial Regex DemandPhrase();
}
