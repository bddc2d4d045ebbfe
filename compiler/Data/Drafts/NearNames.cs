using System.Text.RegularExpressions;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>Notices names that were probably typed for the same thing, such as "CNC 1" and "CNC-1".</summary>
internal sealed partial class NearNames
{
    private const int FullWidthOffset = '！' - '!';

    private readonly Dictionary<string, string> firstByOutline = new(Names.Comparer);

    /// <summary>Takes a new name, and returns any earlier one that differs only in punctuation or width.</summary>
    public string? Add(string name)
    {
        string outline = Outline(name);
        return firstByOutline.TryAdd(outline, name) ? null : firstByOutline[outline];
    }

    /// <summary>Whether two names differ only in punctuation or width. Nearly all others differ in their last letter.</summary>
    public static bool AreNear(string one, string other) =>
        char.ToUpperInvariant(LastLetter(one)) == char.ToUpperInvariant(LastLetter(other))
        && Names.Comparer.Equals(Outline(one), Outline(other));

    private static char LastLetter(string name) => name.AsSpan().TrimEnd(" .,_-–") is [.., var last] ? Narrow(last) : ' ';

    private static string Outline(string name) => Separators().Replace(
        string.Create(name.Length, name, (narrow, wide) =>
        {
            for (int index = 0; index < narrow.Length; index++)
            {
                narrow[index] = Narrow(wide[index]);
            }
        }),
        match => match.Groups["number"].Success ? " " : "");

    private static char Narrow(char letter) => letter is >= '！' and <= '～' ? (char)(letter - FullWidthOffset) : letter;

    // A separator inside a number counts: "M1-11" is not "M11-1".
    [GeneratedRegex(@"(?<number>(?<=\d)[\s.,_\-–]+(?=\d))|[\s.,_\-–]+")]
    private static partial Regex Separators();
}
