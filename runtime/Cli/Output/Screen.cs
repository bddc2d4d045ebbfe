namespace CellFormation.Cli.Output;

/// <summary>The values are the ANSI codes.</summary>
internal enum Tone
{
    Plain = 0,
    Strong = 1,
    Faint = 2,
    Bad = 31,
    Good = 32,
    Caution = 33,
    Accent = 36,
}

/// <summary>One output stream. Everything written through it is text: no name can move the cursor or set a colour.</summary>
/// <param name="writer">Where the text goes.</param>
/// <param name="isLive">Whether it is a terminal that takes colour and animation.</param>
/// <param name="width">The columns that a line may take.</param>
internal sealed class Screen(TextWriter writer, bool isLive = false, int width = Screen.RedirectedWidth)
{
    private const int RedirectedWidth = 120;

    public TextWriter Writer => writer;

    public bool IsLive => isLive;

    public int Width => width;

    public Screen Write(string text, Tone tone = Tone.Plain)
    {
        string safe = TerminalText.Safe(text);
        writer.Write(isLive && tone != Tone.Plain ? $"\e[{(int)tone}m{safe}\e[0m" : safe);
        return this;
    }

    public Screen Line(string text = "", Tone tone = Tone.Plain)
    {
        Write(text, tone);
        writer.Write('\n');
        return this;
    }

    /// <summary>Writes a comma-separated list after a label, wrapped under itself and cut short after a few lines.</summary>
    /// <returns>Whether every item was shown.</returns>
    public bool List(string label, IReadOnlyList<string> items, int mostLines = 6)
    {
        int indent = TerminalText.Width(label), column = indent, lines = 1;
        Write(label, Tone.Faint);
        for (int i = 0; i < items.Count; i++)
        {
            string item = items[i] + (i + 1 < items.Count ? "," : "");
            if (i > 0 && column + 1 + TerminalText.Width(item) > width)
            {
                Line().Write(new(' ', column = indent));
                if (++lines > mostLines && i + 1 < items.Count)
                {
                    Line($"and {Diagnostics.Wording.Number(items.Count - i)} more", Tone.Faint);
                    return false;
                }
            }

            item = column > indent ? $" {item}" : item;
            Write(item);
            column += TerminalText.Width(item);
        }

        Line();
        return true;
    }
}
