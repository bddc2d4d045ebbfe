using CellFormation.Cli.Reports.Content;
using CellFormation.Cli.Reports.Files;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Tests.Reports;

/// <summary>The results that the tests of every report format look at.</summary>
internal static class ReportSamples
{
    /// <summary>
    /// Small enough to check by hand. The one best layout is Saw and Lathe, then Mill and Drill. Only Bolt leaves its cell, for
    /// the Mill and back, and only Pin and Plate leave a void. Today, each cell has one machine of either pair.
    /// </summary>
    public const string Shop = """
        instance shop {
          machines Mill, Saw, Lathe, Drill
          part Shaft demand 120: Saw -> Lathe
          part Housing demand 40 {
            plan billet: Saw -> Mill -> Drill
            plan cast: Mill -> Drill
          }
          part Bolt demand 2.5: Saw -> Mill -> Lathe
          part Pin: Lathe
          part Plate: Drill
        }
        model base { cells 2; machines per cell 2; minimize exceptions; baseline today }
        layout today {
          cell Front: Saw, Mill
          cell Back: Lathe, Drill
        }

        """;

    /// <summary>Three runs with 1 to 3 cells, and a fourth that has no layout.</summary>
    public const string Sweep = "machines per cell 1..4; sweep cells 1, 2, 3, 5";

    public const string Contradiction = "together Saw, Mill; apart Saw, Mill";

    private static readonly Lazy<RunResult> LargePlant = new(() =>
    {
        var (instance, planted) = PlantedPlant.Generate(500, 20_000, 25, 0.1, seed: 1);
        ImmutableArray<string> names = [.. Enumerable.Range(1, 25).Select(bay => $"Bay {bay}")];
        var today = new NamedLayout("today", names, [.. Enumerable.Range(0, 500).Select(machine => machine / 20)]);
        var problem = new Problem(instance) { Objective = Objective.Exceptions, Baseline = today };
        return Baselines.Attach(LayoutScoring.Score(problem, new("planted", names, planted.MachineCells)));
    });

    /// <summary>500 machines and 20,000 parts in 25 named cells, with a baseline.</summary>
    public static RunResult Plant => LargePlant.Value;

    /// <summary>Names that look like markup, formulas or escapes, and how each is to be shown.</summary>
    public static (string Name, string Shown)[] OddNames { get; } =
    [
        .. new[] { "<b id=x>", "</script>", "<!--<script>", "=1+1", "[red]", "&amp;", "x\",y", "'q", "_x0041_", "007", "旋盤😀" }
            .Select(name => (name, name)),
        ("a\u001B[2J\nb", @"a\u001B[2J\u000Ab"),
        ("a\uFFFEb", @"a\uFFFEb"),
    ];

    /// <summary>Each odd name is that of a machine, a part, a plan and a cell, and every part leaves its cell.</summary>
    public static RunResult OddShop()
    {
        ImmutableArray<string> names = [.. OddNames.Select(odd => odd.Name)];
        var parts = names.Select((name, j) => new Part(name, 1, [new(name, [j, (j + 1) % names.Length], true)]));
        var layout = new NamedLayout(names[0], names, [.. Enumerable.Range(0, names.Length)]);
        var problem = new Problem(new(names[1], names, [.. parts])) { ModelName = names[2], Baseline = layout };
        return Baselines.Attach(LayoutScoring.Score(problem, layout));
    }

    /// <summary>Solves <see cref="Shop"/> with the command, and returns the report's path.</summary>
    public static string ReportOnShop(this TemporaryFolder folder, string name, string statements = "", int exitCode = 0)
    {
        var outcome = Cell.Run("solve", folder.Write("shop.cell", Shop), "--set", statements, "--report", folder.PathOf(name));
        Assert.True(outcome.ExitCode == exitCode, outcome.Error);
        return folder.PathOf(name);
    }

    public static string ReportOn(this TemporaryFolder folder, string name, params RunResult[] results)
    {
        var runs = ReportRun.Numbered(results);
        Assert.Null(new ReportFile(folder.PathOf(name)).Write(new("</title>.cell", runs, runs[0], [])));
        return folder.PathOf(name);
    }
}
