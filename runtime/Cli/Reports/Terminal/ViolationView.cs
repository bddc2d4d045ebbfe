using CellFormation.Cli.Output;
using CellFormation.Diagnostics;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>The limits and rules that a <c>layout</c> block breaks, each with its place.</summary>
internal static class ViolationView
{
    private const int MostShown = 20;

    public static void Write(Screen screen, ImmutableArray<Violation> violations)
    {
        foreach (var violation in violations.Take(MostShown))
        {
            screen.Write($"  {violation.Span}: ", Tone.Faint).Line($"{violation.Statement}: {violation.Message}");
        }

        if (violations.Length > MostShown)
        {
            screen.Line($"  and {Wording.Number(violations.Length - MostShown)} more; --json lists them all", Tone.Faint);
        }
    }
}
