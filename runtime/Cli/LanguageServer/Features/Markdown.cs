using CellFormation.Cli.Output;
using CellFormation.Diagnostics;

namespace CellFormation.Cli.LanguageServer;

internal static class Markdown
{
    private const int LongestCode = 300, MostListed = 12;

    /// <summary>A list that follows a line of text, with each item as a code span.</summary>
    public static string Bullets(IEnumerable<string> lines) =>
        "\n" + string.Concat(lines.Take(MostListed + 1).Select((line, i) => $"\n- {(i < MostListed ? Code(line) : "…")}"));

    /// <summary>Users' text as a code span, in which nothing is a link, an image or a tag.</summary>
    public static string Code(string text)
    {
        text = TerminalText.Safe(Wording.Cut(text, LongestCode).ReplaceLineEndings(" "));
        string fence = "`";
        while (text.Contains(fence, StringComparison.Ordinal))
        {
            fence += "`";
        }

        return fence.Length == 1 && text.Length > 0 ? $"`{text}`" : $"{fence} {text} {fence}";
    }
}
