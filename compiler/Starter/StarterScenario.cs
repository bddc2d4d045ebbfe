using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Starter;

/// <summary>The commented scenario that <c>cell init</c> writes. It is formatted, and solves as it stands.</summary>
internal static class StarterScenario
{
    private const string ExampleShop = """
        instance shop {
          # Declaring the machines is optional, but it turns a typo in a route into an error.
          machines Saw, Lathe, Grinder, Mill, Drill, "Paint booth"

          # '->' gives the operations in order, and 'demand' how many are made.
          part Shaft demand 120: Saw -> Lathe -> Grinder
          part Pin demand 300: Saw -> Lathe
          part Bushing demand 60: Lathe -> Grinder -> Drill
          part Housing demand 40: Mill -> Drill -> "Paint booth"

          # '|' stands between alternative plans. The solver chooses one.
          part Bracket demand 80: Mill -> Grinder | Mill -> Drill
        }

        # To start from your own routing export or matrix, run: cell init routings.csv
        """;

    public static string ForExample(string path) =>
        Write(path, ExampleShop, Compilation.FromText(ExampleShop).Instances.Single());

    /// <summary>The text, and the shop that it reads. Null after reporting what is wrong with the data.</summary>
    public static (string Text, Instance Shop)? ForData(string path, string dataPath, DiagnosticBag diagnostics) =>
        new StarterInstance(path, dataPath, diagnostics).Write() is var (instance, shop)
            ? (Write(path, instance, shop), shop)
            : null;

    public static string SolveCommand(string path) => $"cell solve {Wording.ForShell(path)}".ReplaceLineEndings(" ");

    /// <summary>The lines of a block, with an empty line between the paragraphs that have any.</summary>
    public static string Indented(IEnumerable<string[]> paragraphs) => string.Join(
        '\n', paragraphs.Where(lines => lines.Length > 0).Select(lines => string.Concat(lines.Select(line => $"  {line}\n"))));

    private static string Write(string path, string instance, Instance shop) => $"""
        # Which machines should stand together in a cell, and which parts does each cell make?
        # Run it with: {SolveCommand(Path.GetFileName(path))}
        # Add --report report.html for a page to show to others.

        {instance}

        {StarterModel.For(shop)}
        """.ReplaceLineEndings("\n");
}
