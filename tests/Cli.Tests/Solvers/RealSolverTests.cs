using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace CellFormation.Tests.Solvers;

/// <summary>Each solver reads each format that it supports without a warning, and its answer reads back as our optimum.</summary>
public sealed partial class RealSolverTests : IDisposable
{
    // Keywords, names that look like numbers, two that collide once cleaned, and ones too long or with nothing legal in them.
    private static readonly string Shop = $$"""
        instance shop {
          part inf demand 3: end -> free -> e1
          part "1e5" demand 2.5: free -> end -> 4711
          part 歯車: e1 -> 4711 | "Fräse 1" -> e1
          part "{{new string('x', 200)}}": "Fräse 1" -> "Fräse-1" -> 4711
          part "st: a+b <= [2]" demand 4: "Fräse-1" -> "Fräse 1" -> end
        }

        instance timed {
          work center Lathe count 2 hours 1600 price 900
          work center Mill count 2 hours 1000.5
          part Shaft demand 4000 lot 50: Saw(30s) -> Lathe(20min, setup 45min) -> Mill(151s)
          part Pin demand 9000: Lathe(7min) -> Drill(1min)
          part Cover demand 900 { plan own: Mill(60min) -> Drill(2min); plan bought cost 0.5: Drill(2min) }
          part Flange demand 3001: Lathe(11min) -> Mill(9min) -> Saw(1min)
        }

        layout today { cell Turning: 2 * Lathe, Saw; cell Milling: 2 * Mill, Drill }
        model base { instance shop; cells 2; machines per cell 2..4 }
        """;

    private static readonly string[] Models =
    [
        "formulation ql",
        "formulation boctor",
        "formulation gp",
        "formulation wang-roze; machines per cell ..4; plans first",
        "formulation kusiak",
        "maximize efficacy; cells 1..3; machines per cell 1..",
        "minimize moves; apart end, free",
        "minimize 0.7 * exceptions + 0.3 * voids; parts per cell 0..; together e1, end",
        "instance timed; work per cell 30%..70%; minimize exceptions by hours",
        "instance timed; maximize efficacy; together Mill",
        "instance timed; baseline today; relocation limit 2; pin Saw; "
            + "minimize moves + purchases + plan costs + 100 * relocations",
    ];

    private static readonly ConcurrentDictionary<string, double?> Optima = [];

    private readonly TemporaryFolder folder = new();
    private readonly string scenario;

    public RealSolverTests() => scenario = folder.Write("shop.cell", Shop);

    public static TheoryData<string, string> MpsOnly => Cases("mps");

    public static TheoryData<string, string> MpsAndLp => Cases("mps", "lp");

    public void Dispose() => folder.Dispose();

    [TheoryNeeding("cbc")]
    [MemberData(nameof(MpsAndLp))]
    [InlineData("formulation ql", "mps.gz")]
    public void Cbc(string model, string type)
    {
        Start("cbc", Export(model, type), "solve", "solution", "answer");
        AssertOptimal(model, "answer");
    }

    [TheoryNeeding("glpsol")]
    [MemberData(nameof(MpsAndLp))]
    [InlineData("formulation ql", "lp.gz")]
    public void Glpk(string model, string type)
    {
        Start("glpsol", type == "mps" ? "--freemps" : "--lp", Export(model, type), "-w", "answer", "-o", "printout");
        AssertOptimal(model, "answer", "--gap", "1e-7");
        AssertOptimal(model, "printout", "--gap", "1e-7");
    }

    [TheoryNeeding("highs")]
    [MemberData(nameof(MpsAndLp))]
    public void HiGHS(string model, string type)
    {
        folder.Write("options", $"mip_rel_gap = 0\nwrite_solution_style = {(type == "mps" ? 0 : 1)}\nthreads = 1\n");
        Start("highs", Export(model, type), "--options_file", "options", "--solution_file", "answer");
        AssertOptimal(model, "answer", "--gap", "0");
    }

    /// <summary>The second style is GLPK's, and its "optimal" stands for HiGHS's gap of 1e-4, which is 40 here.</summary>
    [TheoryNeeding("highs")]
    [InlineData(2)]
    [InlineData(3)]
    public void HiGHS_in_GLPKs_formats_proves_no_more_than_its_gap(int style)
    {
        const string Model = "minimize exceptions by demand";
        File.WriteAllText(scenario, Shop.Replace("demand 3:", "demand 400001:").Replace("demand 2.5:", "demand 400000:")
            .Replace("demand 4:", "demand 400003:").Replace("2..4", "2..3"));
        folder.Write("options", $"write_solution_style = {style}\n");
        Start("highs", Export(Model, "mps"), "--options_file", "options", "--solution_file", "answer");
        var outcome = Evaluate(Model, "answer");
        Assert.Equal("feasible", outcome.Verdict().Status);
        Assert.Contains("warning CF0616", outcome.Error);
    }

    [TheoryNeeding("scip")]
    [MemberData(nameof(MpsAndLp))]
    [InlineData("formulation q0", "lp")]
    [InlineData("formulation q0", "mps")]
    public void Scip(string model, string type)
    {
        Start("scip", "-c", $"set display verblevel 1 read {Export(model, type)} optimize write solution answer quit");
        AssertOptimal(model, "answer");
    }

    // It writes no solution file, and what it prints has no status.
    [TheoryNeeding("lp_solve")]
    [MemberData(nameof(MpsOnly))]
    public void Lp_solve(string model, string type)
    {
        folder.Write("answer", Start("lp_solve", "-v3", "-S3", "-fmps", Export(model, type)));
        Assert.Equal(("feasible", Optimum(model)), Evaluate(model, "answer").Verdict());
    }

    [FactNeeding("cbc")]
    public void A_cutoff_is_no_proof_that_there_is_no_layout()
    {
        Start("cbc", Export("formulation ql", "mps"), "cutoff", "0.5", "solve", "solution", "answer");
        Assert.Contains("error CF0617", Evaluate("formulation ql", "answer").Error);
    }

    [FactNeeding("glpsol")]
    public void A_relaxation_is_refused_as_fractional()
    {
        Start("glpsol", "--freemps", Export("formulation ql", "mps"), "--nomip", "-w", "answer");
        Assert.Contains("error CF0611", Evaluate("formulation ql", "answer").Error);
    }

    private static TheoryData<string, string> Cases(params string[] types)
    {
        TheoryData<string, string> cases = [];
        Array.ForEach(Models, model => Array.ForEach(types, type => cases.Add(model, type)));
        return cases;
    }

    // HiGHS warns of costs above a million, which a few hundred hours are in seconds.
    [GeneratedRegex("warning(?!.*(large costs|scaling the objective))|(?<!with 0 )error|invalid|illegal|duplicate|ignor|###",
        RegexOptions.IgnoreCase)]
    private static partial Regex Complaint();

    private string Export(string model, string type)
    {
        var outcome = Cell.Run("export", scenario, "--set", model, "-o", folder.PathOf($"shop.{type}"));
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        return $"shop.{type}";
    }

    private string Start(string program, params string[] arguments)
    {
        var outcome = ChildProcess.Run(program, arguments, folder.Root);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.False(Complaint().IsMatch(outcome.Out), outcome.Out);
        return outcome.Out;
    }

    private double? Optimum(string model) => Optima.GetOrAdd(model, _ =>
    {
        var (status, value) = Cell.Run("solve", scenario, "--set", model, "--threads", "1", "--json").Verdict();
        Assert.Equal("optimal", status);
        return value;
    });

    private Outcome Evaluate(string model, string solution, params string[] options) =>
        Cell.Run(["evaluate", scenario, "--set", model, "--solution", folder.PathOf(solution), "--json", .. options]);

    private void AssertOptimal(string model, string solution, params string[] options)
    {
        var outcome = Evaluate(model, solution, options);
        Assert.Equal("", outcome.Error);
        Assert.Equal(("optimal", Optimum(model)), outcome.Verdict());
    }
}
