using System.Text;
using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Formatting;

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

    /// <summary>Returns null after reporting what is wrong with the data.</summary>
    public static string? ForData(string path, string dataPath, DiagnosticBag diagnostics)
    {
        var at = InputFile.Whole(dataPath);
        if (DataFile.Read("shop", new(dataPath, at, []), diagnostics) is not { } reading)
        {
            return null;
        }

        diagnostics.AddRange(InstanceCheck.Run(reading.Instance, at));
        string relative = Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(path))!, dataPath);

        // A path that climbs far would break as soon as the scenario is moved.
        bool isFar = Path.IsPathRooted(dataPath) && relative.Replace('\\', '/').StartsWith("../../", StringComparison.Ordinal);
        string written = (isFar ? dataPath : relative).Replace('\\', '/');
        return diagnostics.ErrorCount > 0 ? null : Write(path, Declare(reading, written), reading.Instance);
    }

    public static string SolveCommand(string path) => $"cell solve {Wording.ForShell(path)}".ReplaceLineEndings(" ");

    private static string Declare(DataReading reading, string dataPath)
    {
        var text = new StringBuilder($"# The file was read as {reading.Summary}.\n")
            .Append("instance shop from ").Append(Names.Quoted(dataPath)).Append(" {\n");
        if (!reading.Mapping.IsEmpty)
        {
            text.Append("  # Where in the file each thing is.\n")
                .AppendJoin("", reading.Mapping.Select(pair => $"  {pair.Keyword} {pair.Value}\n")).Append('\n');
        }

        bool hasDemand = reading.Mapping.Any(pair => pair is ("demand", not "none"));
        return text.Append(hasDemand ? "  # In place of 'demand' above, volumes" : "  # Volumes")
            .Append(" can come from a table with a part and a demand column:\n")
            .Append("  # demand from \"forecast.csv\"\n}").ToString();
    }

    private static string Write(string path, string instance, Instance shop)
    {
        int machines = shop.Machines.Length;

        // The cells of real shops grow in size as well as in number, and need room to differ.
        int wanted = Math.Max(2, (int)Math.Round(0.75 * Math.Sqrt(machines)));
        int cells = Math.Min(wanted, Math.Min(Math.Max(1, machines / 2), shop.Parts.Length));
        int fewest = Math.Min(machines, Math.Max(2, machines / cells / 3));
        int most = Math.Min(machines, (int)Math.Ceiling(1.3 * machines / cells));
        var (objective, meaning) = Objective(shop);
        string one = Names.AsWritten(shop.Machines[0]), other = Names.AsWritten(shop.Machines[^1]);
        return $$"""
            # Which machines should stand together in a cell, and which parts does each cell make?
            # Run it with: {{SolveCommand(Path.GetFileName(path))}}
            # Add --report report.html for a page to show to others.

            {{instance}}

            model base {
              # A first guess for {{Wording.Count(machines, "machine")}}. Change these to what your floor allows.
              cells {{cells}}
              machines per cell {{fewest}}..{{most}}
              parts per cell 1..

              # {{meaning}}
              minimize {{objective}}

              # The search ends sooner if it proves its layout the best.
              time limit 10s

              # To use one of these, take its '#' away.
              # together {{one}}, {{other}}
              # apart {{one}}, {{other}}
              # ignore machines {{other}}
            }

            """.ReplaceLineEndings("\n");
    }

    /// <summary>The objective that uses most of what the data tell.</summary>
    private static (string Objective, string Meaning) Objective(Instance shop)
    {
        // Demands that are huge and finely divided would pass the limit on an objective.
        decimal unit = shop.Parts.All(part => decimal.IsInteger(part.Demand)) ? 1 : (decimal)Math.Pow(10, Limits.Decimals);
        decimal worst = shop.Parts.Sum(part => part.Demand * part.Plans.Max(plan => plan.Operations.Length)) * unit;
        bool canWeigh = worst is > 0 and < Limits.ObjectiveUnits / 2;
        const string Exception = "An exception is a visit to a machine outside the part's own cell.";
        const string ByDemand = "Each counts by the part's demand.";
        var plans = shop.Parts.SelectMany(part => part.Plans).ToList();
        return canWeigh && plans.TrueForAll(plan => plan.IsOrdered) && plans.Exists(plan => plan.Machines.Length > 1)
                ? ("moves", $"A move takes a part from one cell to another between two operations. {ByDemand}")
            : canWeigh && shop.Parts.Any(part => part.Demand != 1)
                ? ("exceptions by demand", $"{Exception} {ByDemand}")
            : ("exceptions", Exception);
    }
}
