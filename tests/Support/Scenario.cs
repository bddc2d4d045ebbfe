using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>Compiles input that is expected to be right.</summary>
internal static class Scenario
{
    /// <summary>Two clean blocks, but for one part with a choice of plans.</summary>
    public const string Shop = """
        instance shop {
          machines Saw, Lathe, Grinder, Mill, Drill, "Paint booth"
          part Shaft demand 120: Saw -> Lathe -> Grinder
          part Pin: Saw, Lathe
          part Bracket: Mill, Drill | Mill, Grinder
          part Housing demand 40 {
            plan cast: Mill -> Drill -> "Paint booth"
            plan billet: Saw -> Mill -> Drill
          }
        }

        """;

    public static Problem FromText(string text, string statements = "") =>
        Only(Compilation.FromText(text, options: new() { Overrides = [statements] }));

    public static Problem FromFile(string path, string statements = "") =>
        Only(Compilation.FromFile(path, new() { Overrides = [statements] }));

    private static Problem Only(Compilation compilation) => compilation.HasErrors
        ? throw new InvalidOperationException(string.Join('\n', compilation.Diagnostics))
        : compilation.Studies.Single().Runs.Single();
}
