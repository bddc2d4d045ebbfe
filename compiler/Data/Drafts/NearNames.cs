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
        string narrow = string.Concat(name.Select(Narrow));
        string outline = Separators().Replace(narrow, match => match.Groups["number"].Success ? " " : "");
        return firstByOutline.TryAdd(outline, name) ? null : firstByOutline[outline];
    }

    private static char Narrow(char letter) => letter is >= '！' and <= '～' ? (char)(letter - FullWidthOffset) : letter;

    // A separator inside a number counts: "M1-11" is not "M11-1".
    [GeneratedRegex(@"(?<number>(?<=\d)[\s.,_\-–]+(?=\d))|[\s.,_\-–]+")]
    private static partial Regex Separators();
}
