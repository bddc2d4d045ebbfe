using Spectre.Console;

namespace CellFormation.Cli.Output;

/// <summary>A table of plain text. No cell is read as markup.</summary>
internal static class TextTable
{
    /// <param name="screen">Where it goes.</param>
    /// <param name="headers">A heading per column.</param>
    /// <param name="rows">The cells.</param>
    /// <param name="isNumeric">Tells which columns are aligned to the right.</param>
    public static void Write(
        Screen screen, IReadOnlyList<string> headers, IEnumerable<IEnumerable<string>> rows, Func<int, bool> isNumeric)
    {
        var table = new Table().Border(TableBorder.Rounded);
        foreach (var (column, header) in headers.Index())
        {
            var alignment = isNumeric(column) ? Justify.Right : Justify.Left;
            table.AddColumn(new TableColumn(Cell(header)) { Alignment = alignment, NoWrap = isNumeric(column) });
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(Cell));
        }

        using var text = new StringWriter();
        var console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = { UseDefaultEnrichers = false },
        });
        (console.Profile.Width, console.Profile.Capabilities.Unicode) = (Math.Max(screen.Width, 8 * headers.Count), true);
        console.Write(table);
        foreach (string line in text.ToString().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            screen.Line(line.TrimEnd());
        }
    }

    private static Text Cell(string text) => new(TerminalText.Safe(text));
}
