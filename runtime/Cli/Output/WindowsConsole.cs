using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace CellFormation.Cli.Output;

/// <summary>The classic console prints colour codes as text until a program asks it to obey them.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsConsole
{
    private const int StandardOutputHandle = -11;
    private const int StandardErrorHandle = -12;
    private const uint EnableProcessedOutput = 0x1;
    private const uint EnableVirtualTerminalProcessing = 0x4;

    /// <summary>Returns false if the console cannot obey them, as with its option "Use legacy console".</summary>
    public static bool TryEnableColour(bool isError)
    {
        nint handle = GetStdHandle(isError ? StandardErrorHandle : StandardOutputHandle);
        return GetConsoleMode(handle, out uint mode)
            && SetConsoleMode(handle, mode | EnableProcessedOutput | EnableVirtualTerminalProcessing);
    }

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32.dll")]
    private static extern bool GetConsoleMode(nint handle, out uint mode);

    [DllImport("kernel32.dll")]
    private static extern bool SetConsoleMode(nint handle, uint mode);
}
