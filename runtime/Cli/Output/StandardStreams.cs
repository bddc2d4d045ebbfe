using System.Text;

namespace CellFormation.Cli.Output;

/// <summary>Opens the process's own streams as screens, and finds out what each can show.</summary>
internal static class StandardStreams
{
    private const int BufferSize = 1 << 14;
    private const int LeastWidth = 40;

    public static Screen Output(bool isJson)
    {
        bool isRedirected = Console.IsOutputRedirected;
        TextWriter writer = Open(Console.OpenStandardOutput, isRedirected);
        if (isJson && isRedirected && OperatingSystem.IsWindows())
        {
            writer = new AsciiJsonWriter(writer);
        }

        return ScreenOn(writer, isRedirected, isError: false);
    }

    public static Screen Error()
    {
        bool isRedirected = Console.IsErrorRedirected;
        return ScreenOn(new BestEffortWriter(Open(Console.OpenStandardError, isRedirected)), isRedirected, isError: true);
    }

    private static StreamWriter Open(Func<Stream> openStream, bool isRedirected)
    {
        Encoding encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

        // With UTF-16, .NET hands a Windows console characters. UTF-8 would change its code page, and leave it changed.
        if (OperatingSystem.IsWindows() && !isRedirected)
        {
            encoding = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);
            Console.OutputEncoding = encoding;
        }

        return new(openStream(), encoding, BufferSize);
    }

    private static Screen ScreenOn(TextWriter writer, bool isRedirected, bool isError)
    {
        writer.NewLine = "\n";
        if (isRedirected)
        {
            return new(writer);
        }

        bool isLive = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb"
            && (!OperatingSystem.IsWindows() || WindowsConsole.TryEnableColour(isError));
        return Console.WindowWidth > 0 ? new(writer, isLive, Math.Max(LeastWidth, Console.WindowWidth)) : new(writer, isLive);
    }
}
