using System.Text.RegularExpressions;
using CellFormation.Cli.Output;

namespace CellFormation.Cli.Reports.Csv;

/// <summary>Keeps a name as text when Excel opens a CSV file. Quotes do not: Excel converts what is inside them too.</summary>
internal static partial class ExcelText
{
    public static string Guard(string name)
    {
        string text = FormulaStart().Replace(TerminalText.Safe(name), "'$&");

        // A tab does not show, but an importer may trim it. That would only lose a zero; a formula needs the surer apostrophe.
        return text is not ['\'', ..] && Converted().IsMatch(text) && !ShownAsTyped().IsMatch(text) ? $"\t{text}" : text;
    }

    // Where the decimal sign is a comma, Excel starts a new field after each semicolon, and drops quotes at its start.
    [GeneratedRegex("""(?:^\s*|(?<=;)[\s"]*)[-+=@]""")]
    private static partial Regex FormulaStart();

    // Numbers, dates, times, truth values and errors: 007, 1.10, 12E3, 3-4, MAR-1, 2 PM, TRUE, #N/A.
    [GeneratedRegex(
        """
        ^(?: (?=.*\d) (?: \P{L} | (?<=[\d.])e(?=[-+\d]) | (?<=\d\ )[ap]m? | (?<=\d)[ap]m
                        | (?<!\p{L}) (?>(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*) )+
           | \s*(?:true|false)\s* | \#.+ )$
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Converted();

    // From twelve digits on, Excel shows a number with an exponent.
    [GeneratedRegex("^(?:0|[1-9][0-9]{0,10})$")]
    private static partial Regex ShownAsTyped();
}
