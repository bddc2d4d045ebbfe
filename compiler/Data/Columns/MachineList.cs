using System.Text.RegularExpressions;
using CellFormation.Syntax;

namespace CellFormation.Data.Columns;

/// <summary>
/// Reads a list of machines to choose from in the value for one operation: <c>[4 5]</c> or <c>Mill | Router</c>.
/// </summary>
internal sealed partial class MachineList
{
    /// <summary>A name may have a comma or a slash, so these separate only if the pieces recur in the column.</summary>
    public MachineList(IEnumerable<string> sample)
    {
        var values = sample.Distinct(Names.Comparer).Select(Pieces).ToList();
        var lists = values.FindAll(pieces => pieces.Length > 1);
        var uses = values.SelectMany(pieces => pieces).ToLookup(piece => piece, Names.Comparer);
        HasBareLists = lists.Count > 0 && values.Any(pieces => pieces.Length == 1 && uses[pieces[0]].Skip(1).Any())
            && lists.Count(
                pieces => pieces.All(piece => uses[piece].Skip(1).Any() || Numbered().IsMatch(piece))) * 2 > lists.Count;
    }

    public bool HasBareLists { get; }

    private static bool IsBracketed(string text) =>
        text is ['[', .., ']'] or ['{', .., '}'] && !text.AsSpan(1).ContainsAny('[', '{');

    /// <summary>Null if the text is the name of one machine.</summary>
    public string[]? Split(string text)
    {
        bool isBracketed = IsBracketed(text) || (text is ['(', .., ')'] && text.AsSpan().ContainsAny('|', ','));
        if (!isBracketed && !text.Contains('|') && !(HasBareLists && text.AsSpan().ContainsAny(",;/")))
        {
            return null;
        }

        string inner = isBracketed ? text[1..^1] : text;
        string[] words = inner.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] names = inner.Contains('\'') ? [.. Quoted().Matches(inner).Select(name => name.Groups[1].Value)]
            : inner.Contains('|') ? inner.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            : Pieces(inner) is [_, _, ..] pieces ? pieces
            : words.All(word => word.Any(char.IsAsciiDigit)) || words.All(word => char.IsUpper(word[0])) ? words
            : [inner.Trim()];
        return names.Length > 0 ? names : null;
    }

    private static string[] Pieces(string text) =>
        text.Split([',', ';', '/'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex("'([^']+)'")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^\p{L}*[-_ ]?[0-9]+$")]
    private static partial Regex Numbered();
}
