using System.Runtime.InteropServices;

namespace CellFormation.Backends;

/// <summary>OR-Tools' native code, which on Windows needs the Visual C++ runtime.</summary>
internal static class OrToolsLibrary
{
    private const string Name = "google-ortools-native";

    /// <summary>Loads it before the first call does. Under Wine, a call that cannot load it hangs and never throws.</summary>
    /// <exception cref="DllNotFoundException">It is missing, or a library that it needs is.</exception>
    public static void Load()
    {
        if (!NativeLibrary.TryLoad(Name, typeof(Google.OrTools.Sat.CpSolver).Assembly, searchPath: null, out _))
        {
            throw new DllNotFoundException(Name);
        }
    }
}
