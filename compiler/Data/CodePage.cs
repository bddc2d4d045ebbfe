using System.Buffers;
using System.Text;
using System.Text.Unicode;
using UtfUnknown;

namespace CellFormation.Data;

/// <summary>Guesses the Windows code page of a text that is not Unicode.</summary>
internal static class CodePage
{
    private const int Western = 1252, CentralEuropean = 1250, Turkish = 1254, Cyrillic = 1251, SampleBytes = 1 << 16;

    /// <summary>A detector needs prose to tell the Latin code pages apart, so it is asked only about other scripts.</summary>
    public static Encoding Guess(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[Math.Max(0, bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) - 1)..];
        sample = sample[..Math.Min(sample.Length, SampleBytes)];
        int high = 0, inRuns = 0, western = 0, central = 0, turkish = 0;
        for (int index = 0; index < sample.Length; index++)
        {
            byte letter = sample[index];
            bool startsWord = index + 1 < sample.Length && char.IsAsciiLetter((char)sample[index + 1]);
            high += letter >= 0x80 ? 1 : 0;
            inRuns += letter >= 0x80 && index > 1 && sample[index - 1] >= 0x80 && sample[index - 2] >= 0x80 ? 1 : 0;

            // In Windows-1252 these are signs such as ³ and ¹, which do not stand before a letter, or Icelandic letters.
            central += startsWord && letter is 0xA3 or 0xA5 or 0xAF or 0xB3 or 0xB9 or 0xBE or 0x8A or 0x9A or 0x9D or 0x9E
                or 0x9F ? 1 : 0;
            turkish += letter is 0xD0 or 0xDD or 0xDE or 0xF0 or 0xFD or 0xFE ? 1 : 0;
            western += letter is 0xE0 or 0xE3 or 0xE5 or 0xF1 ? 1 : 0;
        }

        return inRuns * 4 > high ? Detect(sample.ToArray())
            : Get(central > 0 ? CentralEuropean : turkish > western ? Turkish : Western);
    }

    /// <summary>For UTF-8 into which a few Western letters have strayed, the text as UTF-8 throughout; otherwise null.</summary>
    public static byte[]? RepairUtf8(ReadOnlySpan<byte> bytes)
    {
        using var repaired = new MemoryStream();
        var buffer = new char[1 << 12];
        int strays = 0, continuations = 0;
        while (!bytes.IsEmpty && strays <= continuations + 3)
        {
            var status = Utf8.ToUtf16(bytes, buffer, out int read, out int written, replaceInvalidSequences: false);
            repaired.Write(bytes[..read]);
            continuations += read - written;
            bytes = bytes[read..];
            if (status == OperationStatus.InvalidData)
            {
                repaired.Write(Encoding.UTF8.GetBytes(Get(Western).GetString(bytes[..1])));
                strays++;
                bytes = bytes[1..];
            }
        }

        // Two bytes of a code page are valid UTF-8 only by chance, so most of its letters count as strays.
        return 2 * strays <= continuations && bytes.IsEmpty ? repaired.ToArray() : null;
    }

    /// <summary>The first word that depends on the code page, so that the user can see whether the guess is right.</summary>
    public static string Example(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        var breaks = " ,;\t\r\n\""u8;
        int first = Math.Max(0, bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF));
        var rest = bytes[(bytes[..first].LastIndexOfAny(breaks) + 1)..];
        return encoding.GetString(rest[..(rest.IndexOfAny(breaks) is >= 0 and var end ? end : rest.Length)]);
    }

    private static Encoding Get(int codePage) => CodePagesEncodingProvider.Instance.GetEncoding(codePage)!;

    private static Encoding Detect(byte[] sample) => Get(CharsetDetector.DetectFromBytes(sample).Detected?.EncodingName switch
    {
        "shift-jis" or "shift_jis" => 932,
        "gb18030" => 936,
        "euc-kr" or "cp949" or "ks_c_5601-1987" => 949,
        "big5" => 950,
        "windows-1253" or "iso-8859-7" => 1253,
        "windows-1255" or "iso-8859-8" => 1255,
        "windows-1256" => 1256,

        // A few words are too little for the detector. Each of these scripts has its own range of bytes.
        _ when Array.TrueForAll(sample, letter => letter is < 0x80 or >= 0xC0 or 0xA8 or 0xB8 or 0xB9) => Cyrillic,
        _ when sample.Count(letter => letter is 0x82 or 0x83) > 1 => 932,
        _ when sample.AsSpan().ContainsAnyInRange((byte)0x80, (byte)0xA0) => Cyrillic,
        _ => 936,
    });
}
