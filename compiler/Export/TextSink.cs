using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace CellFormation.Export;

/// <summary>
/// Streams UTF-8 text with no allocation per item, the same in every culture and on every platform. Unlike a
/// <see cref="TextWriter"/> it knows its column, which the writers need to align fields and wrap lines.
/// </summary>
internal sealed class TextSink(Stream stream, CancellationToken cancellation)
{
    private const int LongestNumber = 32;

    private readonly byte[] buffer = new byte[1 << 16];
    private int used;
    private int lineStart;

    /// <summary>The bytes on the current line so far.</summary>
    public int Column => used - lineStart;

    public TextSink Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TextSink Write(ReadOnlySpan<byte> text)
    {
        if (text.Length > buffer.Length - used)
        {
            Flush();
            stream.Write(text);
            lineStart -= text.Length;
            return this;
        }

        text.CopyTo(buffer.AsSpan(used));
        used += text.Length;
        return this;
    }

    /// <summary>Writes the shortest text that reads back as the same number.</summary>
    public TextSink Number(double value)
    {
        Reserve(LongestNumber);

        // Nearly every number is a small whole one, which is far quicker to format. It also turns -0 into 0.
        int length = 1;
        if (value is >= 0 and <= 9 && value == (int)value)
        {
            buffer[used] = (byte)('0' + (int)value);
        }
        else if (Math.Abs(value) < 1e15 && value == (long)value)
        {
            ((long)value).TryFormat(buffer.AsSpan(used), out length, default, CultureInfo.InvariantCulture);
        }
        else
        {
            value.TryFormat(buffer.AsSpan(used), out length, default, CultureInfo.InvariantCulture);
        }

        used += length;
        return this;
    }

    /// <summary>Writes spaces up to a column counted from 1, and always at least one.</summary>
    public TextSink TabTo(int column)
    {
        Reserve(column);
        do
        {
            buffer[used++] = (byte)' ';
        }
        while (Column < column - 1);
        return this;
    }

    public TextSink EndLine()
    {
        Reserve(1);
        buffer[used++] = (byte)'\n';
        lineStart = used;
        return this;
    }

    public TextSink Line(string text) => Write(text).EndLine();

    public void Flush()
    {
        cancellation.ThrowIfCancellationRequested();
        stream.Write(buffer, 0, used);
        lineStart -= used;
        used = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int bytes)
    {
        if (bytes > buffer.Length - used)
        {
            Flush();
        }
    }
}
