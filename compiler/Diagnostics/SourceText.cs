namespace CellFormation.Diagnostics;

/// <summary>The text of one input. Offsets are stored everywhere; lines and columns are derived only here.</summary>
/// <param name="path">The name shown in diagnostics.</param>
/// <param name="text">The decoded content.</param>
/// <param name="firstLine">The number of the first line, for an excerpt such as one row of a workbook.</param>
internal sealed class SourceText(string path, string text, int firstLine = 1)
{
    private int[]? lineStarts;

    public string Path => path;

    public string Text => text;

    /// <summary>Stands for the input as a whole.</summary>
    public SourceSpan Start => new(this, 0, 0);

    public int LineCount => LineStarts.Length;

    private int[] LineStarts => lineStarts ??= FindLineStarts();

    /// <summary>The line and column of an offset, both counted from 1.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        int index = LineIndexOf(offset);
        return (index + firstLine, offset - LineStarts[index] + 1);
    }

    public SourceSpan LineAround(int offset) => LineAt(LineIndexOf(offset));

    /// <summary>The line at a zero-based index, without its line end.</summary>
    public SourceSpan LineAt(int index)
    {
        int start = LineStarts[index];
        int length = text.AsSpan(start).IndexOfAny('\r', '\n');
        return new(this, start, length < 0 ? text.Length - start : length);
    }

    private int LineIndexOf(int offset)
    {
        int index = Array.BinarySearch(LineStarts, offset);
        return index >= 0 ? index : ~index - 1;
    }

    private int[] FindLineStarts()
    {
        List<int> starts = [0];
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
            {
                starts.Add(i + 1);
            }
        }

        return [.. starts];
    }
}
