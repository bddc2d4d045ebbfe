using Spectre.Console;

namespace CellFormation.Cli.Output;

/// <summary>A table of plain text. No cell is read as markup, and none is broken over lines.</summary>
internal static class TextTable
{
    private const int WidestCell = 40;

    // A column's border and padding.
    private const int Margin = 3;

    /// <summary>Columns that do not fit the screen go on in another table below.</summary>
    /// <param name="screen">Where it goes.</param>
    /// <param name="headers">A heading per column.</param>
    /// <param name="rows">The cells.</param>
    /// <param name="isNumeric">Tells which columns are aligned to the right.</param>
    /// <param name="labels">How many columns at the start tell the rows apart. Each table repeats them.</param>
    public static void Write(
        Screen screen, IReadOnlyList<string> headers, IEnumerable<IEnumerable<string>> rows, Func<int, bool> isNumeric,
        int labels = 1)
    {
        var lines = rows.Prepend(headers)
            .Select(row => row.Select(text => TerminalText.Shorten(text, WidestCell)).ToList()).ToList();
        int[] widths = [.. headers.Select((_, column) => Math.Max(1, lines.Max(line => TerminalText.Width(line[column]))))];
        int WidthOf(IEnumerable<int> columns) => columns.Sum(column => widths[column] + Margin) + 1;

        for (int next = labels; next < headers.Count;)
        {
            List<int> columns = [.. Enumerable.Range(0, labels), next++];
            while (next < headers.Count && WidthOf(columns.Append(next)) <= screen.Width)
            {
                columns.Add(next++);
            }

            var table = new Table().Border(TableBorder.Rounded);
            columns.ForEach(column => table.AddColumn(
                new TableColumn(Cell(lines[0][column])) { Alignment = isNumeric(column) ? Justify.Right : Justify.Left }));
            lines[1..].ForEach(line => table.AddRow(columns.Select(column => Cell(line[column]))));
            Draw(screen, table, WidthOf(columns));
        }
    }

    private static void Draw(Screen screen, Table table, int width)
    {
        using var text = new StringWriter();
        var console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = { UseDefaultEnrichers = false },
        });
        (console.Profile.Width, console.Profile.Capabilities.Unicode) = (width, true);
        console.Write(table);
        foreach (string line in text.ToString().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            screen.Line(line.TrimEnd());
        }
    }

    private static Text Cell(string text) => new(TerminalText.Safe(text));
}
