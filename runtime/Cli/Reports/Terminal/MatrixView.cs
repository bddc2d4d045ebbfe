using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>The block-diagonal matrix, with a row per station and a column per part; a summary if that does not fit.</summary>
internal sealed class MatrixView(Screen screen, PlacedShop placed)
{
    private const int MostRows = 120;
    private const int WidestLabel = 24;
    private const int TallestHeader = 12;

    private readonly int[][] families =
        [.. Enumerable.Range(0, placed.CellCount).Select(cell => placed.Layout.PartsIn(cell).ToArray())
            .Where(parts => parts.Length > 0)];
    private readonly int labelWidth = Math.Min(WidestLabel, placed.Stations.All.Select(placed.Label).Max(TerminalText.Width)) + 1;

    public static void Write(Screen screen, PlacedShop placed)
    {
        bool mayFit = placed.Stations.All.Count <= MostRows && placed.Parts.Length <= screen.Width;
        if (!mayFit || !new MatrixView(screen, placed).TryDraw())
        {
            BlockSummaryView.Write(screen, placed);
        }

        screen.Line();
    }

    private bool TryDraw()
    {
        // The names stand side by side if they fit, and otherwise run downward.
        string[][] across = [.. placed.Parts.Select(part => new[] { part.Name })];
        string[][] down =
            [.. placed.Parts.Select(part => TerminalText.Letters(TerminalText.Shorten(part.Name, TallestHeader)).ToArray())];
        foreach (var (headers, gap) in new[] { (across, 1), (down, 1), (down, 0) })
        {
            int[] widths = Array.ConvertAll(headers, header => Math.Max(1, header.Max(TerminalText.Width)) + gap);
            if (labelWidth + widths.Sum() + ((1 + gap) * families.Length) <= screen.Width)
            {
                Draw(headers, widths, gap == 0 ? "│" : "│ ");
                return true;
            }
        }

        return false;
    }

    private void Draw(string[][] headers, int[] widths, string wall)
    {
        for (int above = headers.Max(header => header.Length); above > 0; above--)
        {
            WriteRow("", widths, wall, j => (above <= headers[j].Length ? headers[j][^above] : "", Tone.Plain));
        }

        string rule = new string('─', labelWidth)
            + string.Concat(families.Select(parts => "┼" + new string('─', wall.Length - 1 + parts.Sum(j => widths[j]))));
        foreach (int cell in Enumerable.Range(0, placed.CellCount).Where(cell => placed.Stations.In(cell).Count > 0))
        {
            screen.Line(rule, Tone.Faint);
            foreach (var station in placed.Stations.In(cell))
            {
                WriteRow(placed.Label(station), widths, wall, j => Entry(placed.Routed[j], station));
            }
        }

        screen.Line("1 in its cell   x exception   . void", Tone.Faint);
    }

    private (string Text, Tone Tone) Entry(RoutedPart part, Station station) => placed.Stations.MarkAt(station, part) switch
    {
        Mark.Inside => ("1", Tone.Plain),
        Mark.Exception => ("x", Tone.Bad),
        Mark.Void => (".", Tone.Faint),
        Mark.Blank => ("", Tone.Plain),
        var mark => throw new InvalidOperationException($"{mark} is no mark."),
    };

    private void WriteRow(string label, int[] widths, string wall, Func<int, (string Text, Tone Tone)> entry)
    {
        // Padding is held back until something follows it, so that no line ends in spaces.
        int padding = 0;
        void Put(string text, Tone tone, int width)
        {
            if (text.Length > 0)
            {
                screen.Write(new(' ', padding)).Write(text, tone);
                padding = -TerminalText.Width(text);
            }

            padding += width;
        }

        Put(TerminalText.Shorten(label, labelWidth - 1), Tone.Plain, labelWidth);
        foreach (int[] parts in families)
        {
            Put(wall.TrimEnd(), Tone.Faint, wall.Length);
            foreach (int j in parts)
            {
                var (text, tone) = entry(j);
                Put(text, tone, widths[j]);
            }
        }

        screen.Line();
    }
}
