using System.Globalization;
using System.Text.RegularExpressions;

namespace CellFormation.Data.Columns;

/// <summary>The ways in which operations are numbered: <c>10</c>, <c>0020</c>, <c>Op 30</c>, <c>30A</c>.</summary>
internal static partial class OperationNumber
{
    /// <summary>Sorts by each piece in turn, so that 1.9 comes before 1.10, and A20 before B5.</summary>
    public static (string Word, long Number, int Subnumber, char Letter) InOutline(string text)
    {
        if (Numbered().Match(text) is not { Success: true, Groups: var pieces })
        {
            return ("", 0, 0, ' ');
        }

        string[] numbers = pieces["number"].Value.Split('.', ',');
        return (
            pieces["word"].Value.ToUpperInvariant(),
            long.Parse(numbers[0], CultureInfo.InvariantCulture),
            numbers is [_, var subnumber] ? int.Parse(subnumber, CultureInfo.InvariantCulture) : 0,
            char.ToUpperInvariant(pieces["letter"].Value.FirstOrDefault()));
    }

    public static decimal? Parse(string text)
    {
        if (Numbered().Match(text) is not { Success: true } match)
        {
            return null;
        }

        string number = match.Groups["number"].Value, letter = match.Groups["letter"].Value.ToUpperInvariant();

        // A thousand is written 1,000 or 1.000 where the column has thousands separators.
        decimal? value = number is [not '0', .., '.' or ',', _, _, _]
            ? NumberColumn.Parse(number, number[^4] == '.' ? ',' : '.')
            : null;
        return (value ?? NumberColumn.Parse(number.Replace(',', '.'), '.')) + (letter is [var added] ? (added - '@') / 1e6m : 0);
    }

    [GeneratedRegex(@"^((?<word>\p{L}{1,10})[-. #]{0,2})?(?<number>[0-9]{1,12}([.,][0-9]{1,4})?)"
        + @"(\.|st|nd|rd|th|(?<letter>[A-Za-z]))?$")]
    private static partial Regex Numbered();
}
