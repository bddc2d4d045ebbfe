using System.Globalization;
using System.Text;

namespace CellFormation.Cli.LanguageServer;

/// <summary>Cuts a stream into message bodies. After a wrong header or length, it goes on at the next header.</summary>
internal sealed class FrameReader(Stream input)
{
    private const string LengthHeader = "Content-Length:";
    private const int LongestHeader = 256;

    // JSON may spend six bytes on a character.
    private const long LongestBody = 6 * Limits.ScenarioBytes;

    /// <summary>The next body, which is empty if its length makes no sense. Null at the end of the stream.</summary>
    public byte[]? Read()
    {
        string? stated = null;
        while (ReadLineEnding() is { } line)
        {
            if (line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase) is >= 0 and var start)
            {
                stated = line[(start + LengthHeader.Length)..].Trim();
            }
            else if (line.Length == 0 && stated is not null)
            {
                return ReadBody(stated);
            }
        }

        return null;
    }

    private byte[]? ReadBody(string stated)
    {
        bool isSound = int.TryParse(stated, NumberStyles.None, CultureInfo.InvariantCulture, out int length)
            && length <= LongestBody;
        byte[] body = new byte[isSound ? length : 0];
        return input.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) == body.Length ? body : null;
    }

    // Only the end is kept: a header may follow any amount of stray text on its line.
    private string? ReadLineEnding()
    {
        var line = new StringBuilder();
        for (int next; (next = input.ReadByte()) != '\n';)
        {
            if (next < 0)
            {
                return null;
            }

            if (line.Append((char)next).Length == 2 * LongestHeader)
            {
                line.Remove(0, LongestHeader);
            }
        }

        return line.ToString().Trim();
    }
}
