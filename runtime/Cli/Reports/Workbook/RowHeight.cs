using CellFormation.Cli.Output;

namespace CellFormation.Cli.Reports.Workbook;

/// <summary>The height that wrapped text needs. Excel would find it by itself, but LibreOffice lets such rows overlap.</summary>
internal static class RowHeight
{
    /// <summary>In points, as is the next.</summary>
    public const double OneLine = 15;

    /// <summary>The tallest row that Excel allows.</summary>
    private const double Tallest = 409;

    /// <summary>A column's width counts digits. Capitals and bold letters are wider, so a line is taken to hold fewer.</summary>
    private const double LettersPerUnit = 0.9;

    public static double For(string text, double columnWidth)
    {
        int room = (int)(columnWidth * LettersPerUnit), lines = 1, used = 0;
        foreach (int word in text.Split(' ').Select(TerminalText.Width))
        {
            if (used > 0 && used + word > room)
            {
                (lines, used) = (lines + 1, 0);
            }

            // A word that is longer than a line is broken.
            int fullLines = Math.Max(0, word - 1) / room;
            lines += fullLines;
            used += word - (fullLines * room) + 1;
        }

        return Math.Min(Tallest, lines * OneLine);
    }
}
