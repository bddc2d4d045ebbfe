using System.Text;
using System.Text.Unicode;
using CellFormation.Diagnostics;

namespace CellFormation.Data;

internal sealed record TextLine(int Number, string Text);

/// <summary>
/// The bytes of a text file, with the encoding found for them. It is decoded as it is read, so it is held only once.
/// </summary>
internal sealed class EncodedText(string path, ArraySegment<byte> bytes, Encoding encoding)
{
    public string Path => path;

    public static int LineEnds(ReadOnlySpan<char> text) =>
        text.ContainsAny('\r', '\n') ? text.Count('\n') + text.Count('\r') - text.Count("\r\n") : 0;

    /// <summary>Returns null after reporting a file that is empty or is no text.</summary>
    public static EncodedText? Detect(string path, byte[] bytes, DiagnosticBag diagnostics)
    {
        var (unicode, mark) = FindUnicode(bytes);
        var content = new ArraySegment<byte>(bytes)[mark..];
        if (unicode is null or UTF8Encoding)
        {
            // DOS programs end a file with Ctrl-Z.
            content = content[..content.AsSpan().TrimEnd((byte)0x1A).Length];
        }

        var text = new EncodedText(path, content, unicode ?? Encoding.Latin1);
        if (text.FindFault() is { } fault)
        {
            diagnostics.Add(fault);
            return null;
        }

        if (unicode is null && CodePage.RepairUtf8(content) is { } repaired)
        {
            text = new(path, repaired, Encoding.UTF8);
        }
        else if (unicode is null)
        {
            var codePage = CodePage.Guess(content);
            text = new(path, content, codePage);
            diagnostics.Add(Catalog.CodePageAssumed(
                InputFile.Whole(path), codePage.WebName, CodePage.Example(content, codePage)));
        }

        return text;
    }

    public TextReader Open() =>
        new StreamReader(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count), encoding,
            detectEncodingFromByteOrderMarks: false);

    public IEnumerable<TextLine> Lines()
    {
        using var reader = Open();
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            yield return new(number, line);
        }
    }

    public DataFaultException RowTooLong() => new(LongLine());

    private static (Encoding? Encoding, int MarkLength) FindUnicode(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [0xEF, 0xBB, 0xBF, ..] => (Utf8.IsValid(bytes) ? Encoding.UTF8 : null, 3),
        _ when HasZerosAt(1, bytes) => (Encoding.Unicode, 0),
        _ when HasZerosAt(0, bytes) => (Encoding.BigEndianUnicode, 0),
        _ => (Utf8.IsValid(bytes) ? Encoding.UTF8 : null, 0),
    };

    // Without a mark, UTF-16 shows by the zero that stands beside each digit, separator and Latin letter.
    private static bool HasZerosAt(int parity, byte[] bytes)
    {
        int pairs = Math.Min(bytes.Length / 2, 500), zeros = 0;
        for (int pair = 0; pair < pairs; pair++)
        {
            zeros += bytes[(2 * pair) + parity] == 0 && bytes[(2 * pair) + 1 - parity] != 0 ? 1 : 0;
        }

        return bytes.Length % 2 == 0 && zeros * 4 > pairs;
    }

    private Diagnostic? FindFault()
    {
        using var reader = Open();
        var buffer = new char[1 << 14];
        bool isBlank = true;
        int lineLength = 0;
        for (int count; (count = reader.Read(buffer)) > 0;)
        {
            var chunk = buffer.AsSpan(0, count);
            if (chunk.Contains('\0') || (encoding == Encoding.Latin1 && chunk.ContainsAnyInRange('\x01', '\x08')))
            {
                return Catalog.FileBinary(InputFile.Whole(path));
            }

            isBlank &= ((ReadOnlySpan<char>)chunk).IsWhiteSpace();
            int lastEnd = chunk.LastIndexOfAny('\r', '\n');
            if ((lineLength = lastEnd < 0 ? lineLength + count : count - lastEnd - 1) > Limits.RowCharacters)
            {
                return LongLine();
            }
        }

        return isBlank ? Catalog.FileEmpty(InputFile.Whole(path)) : null;
    }

    private Diagnostic LongLine() => Catalog.PastLimit(InputFile.Whole(path), "characters in one line", Limits.RowCharacters);
}
