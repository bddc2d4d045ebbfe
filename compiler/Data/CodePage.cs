using System.Text;

namespace CellFormation.Data;

/// <summary>Guesses the Windows code page of a text that is not Unicode.</summary>
internal static class CodePage
{
    public static Encoding Guess(ReadOnlySpan<byte> bytes) => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The first word that depends on the code page, so that the user can see whether the guess is right.</summary>
    public static string Example(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        var breaks = " ,;\t\r\n\""u8;
        int first = Math.Max(0, bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF));
        var rest = bytes[(bytes[..first].LastIndexOfAny(breaks) + 1)..];
        return encoding.GetString(rest[..(rest.IndexOfAny(breaks) is >= 0 and var end ? end : rest.Length)]);
    }
}
