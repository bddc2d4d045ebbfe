using CsCheck;
using Xunit;

namespace CellFormation.Tests.Support;

internal static class Seeded
{
    /// <summary>Checks the same cases on every run, and names the input that fails.</summary>
    public static void ForSeeds(this Gen<string> texts, int quick, Action<string> check)
    {
        foreach (int seed in RandomProblems.Seeds(quick))
        {
            string text = texts.Generate(new PCG(1, (ulong)seed * 0x9E3779B97F4A7C15), null, out _);
            if (Record.Exception(() => check(text)) is { } fault)
            {
                throw new InvalidOperationException($"Seed {seed} fails on:\n{text}", fault);
            }
        }
    }
}
