using System.Globalization;

namespace CellFormation.Tests.Commands;

/// <summary>The tool ignores the culture. The library runs in its caller's, so the commands also run in this process.</summary>
public sealed class CultureTests : IDisposable
{
    // Turkish pairs 'I' with a dotless 'ı', so each keyword and name with an 'i' appears in both cases.
    private const string Scenario = """
        INSTANCE Mini {
          MACHINES MILL, DRILL, Iron, Grinder
          PART Pin DEMAND 1250.5: mill -> drill
          PART RING DEMAND 0.25 { PLAN BILLET: iron -> GRINDER; PLAN coil: Iron -> Mill }
          PART Lid DEMAND 3000: Mill -> Drill -> Grinder
        }
        LAYOUT IDEAL { CELL FIRST: mill, drill, grinder; CELL THIRD: IRON }
        MODEL MIX {
          INSTANCE MINI; CELLS 2; MACHINES PER CELL 2; MINIMIZE 0.75 * EXCEPTIONS + 0.25 * VOIDS
          TIME LIMIT 1.5MIN; PLANS FIRST; FORBID PLAN COIL FOR ring; BASELINE ideal
        }
        MODEL WEIGHT EXTENDS mix { MINIMISE MOVES }
        MODEL LINEAR EXTENDS mix { MINIMIZE EXCEPTIONS; SWEEP FORMULATION QL; STOP WHEN EFFICACY >= 0.5 }
        """;

    private readonly TemporaryFolder folder = new();

    public CultureTests() => folder.Write("shop.cell", Scenario);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")] // Its minus sign is not a hyphen.
    public void In_the_culture_of_a_caller_every_output_is_the_same(string name)
    {
        var culture = new CultureInfo(name);
        Assert.Equal("0,5", 0.5.ToString(culture));
        Assert.Equal(AllOutputIn(CultureInfo.InvariantCulture), AllOutputIn(culture));
    }

    [Theory]
    [InlineData("de_DE.UTF-8")]
    [InlineData("tr_TR.UTF-8")]
    public void The_process_ignores_the_locale(string locale)
    {
        string[] command = ["solve", folder.PathOf("shop.cell"), "--model", "mix"];
        var outcome = ChildProcess.Run(Cell.Program, command, null, new Dictionary<string, string> { ["LC_ALL"] = locale });
        Assert.Contains("a weighted cost of 0.75 instead of", outcome.Out);
        Assert.Equal(Cell.Stable(Cell.Run(command).Out), Cell.Stable(outcome.Out));
    }

    private List<string> AllOutputIn(CultureInfo culture)
    {
        string Run(string command)
        {
            var words = command.Split(' ').Select(word => word is ['o', 'u', 't', '.', ..] ? folder.PathOf(word) : word);
            var outcome = Cell.Run([.. words, folder.PathOf("shop.cell")]);
            Assert.True(outcome.ExitCode == 0, outcome.Error);
            return Cell.Stable(outcome.Out + outcome.Error);
        }

        var before = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = culture;
            return
            [
                Run("check --time-limit 2.5"),
                Run("solve --model MIX --report out.csv"),
                Run("solve --json --solver SCIP"),
                Run("evaluate --layout ideal --model weight"),
                Run("export --model linear -o out.lp"),
                Run("export --model linear -o out.mps"),
                .. Directory.GetFiles(folder.Root, "out.*").Order(StringComparer.Ordinal).Select(File.ReadAllText),
            ];
        }
        finally
        {
            (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = before;
        }
    }
}
