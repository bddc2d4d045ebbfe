namespace CellFormation;

/// <summary>The file names that Windows does not take.</summary>
internal static class WindowsNames
{
    private const string Forbidden = "<>:\"|?*";
    private const string PortDigits = "123456789¹²³";

    /// <summary>Why Windows would make no ordinary file of this name, or null if it would.</summary>
    public static string? Fault(string name)
    {
        if (DeviceOf(name) is { } device)
        {
            return $"Windows reserves the name {device} for a device, with any extension";
        }

        // A colon is not refused by Windows: the text would go to a hidden stream of another file.
        char sign = name.FirstOrDefault(Forbidden.Contains);
        return sign != default ? $"Windows allows no '{sign}' in a file name" : null;
    }

    /// <summary>The device that a name stands for, as <c>nul.mps</c> does for <c>NUL</c>; otherwise null.</summary>
    public static string? DeviceOf(string name)
    {
        string stem = name.Split('.', ':')[0].TrimEnd(' ').ToUpperInvariant();
        bool isPort = stem.Length == 4 && stem[..3] is "COM" or "LPT" && PortDigits.Contains(stem[3]);
        return isPort || stem is "CON" or "PRN" or "AUX" or "NUL" or "CONIN$" or "CONOUT$" ? stem : null;
    }
}
