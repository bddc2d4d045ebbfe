using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace CellFormation.Tests.Solvers;

/// <summary>Each solver reads each format that it supports without a warning, and its answer reads back as our optimum.</summary>
public sealed partial class RealSolverTests : IDisposable
{
    private const string Highs = "tests/Cli.Tests/Solvers/node_modules/highs";

    // Keywords, names that look like numbers, two that collide once cleaned, and ones too long or with nothing legal in them.
    private static readonly string Shop = $$"""
        instance shop {
          part inf demand 3: end -> free -> e1
          part "1e5" demand 2.5: free -> end -> 4711
          part 歯車: e1 -> 4711 | "Fräse 1" -> e1
          part "{{new string('x', 200)}}": "Fräse 1" -> "Fräse-1" -> 4711
          part "st: a+b <= [2]" demand 4: "Fräse-1" -> "Fräse 1" -> end
        }

        model base { cells 2; machines per cell 2..4 }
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
        AssertOptimal(model, "answer");
        AssertOptimal(model, "printout");
    }

    [TheoryNeeding("node", Highs)]
    [MemberData(nameof(MpsAndLp))]
    public void HiGHS(string model, string type)
    {
        Start("node", Repository.PathOf("tests/Cli.Tests/Solvers/highs.js"), Export(model, type), "answer");
        AssertOptimal(model, "answer");
    }

    // It writes no solution file, but its printed values make one without a status.
    [TheoryNeeding("lp_solve")]
    [MemberData(nameof(MpsOnly))]
    public void Lp_solve(string model, string type)
    {
        string printed = Start("lp_solve", "-v3", "-S3", "-fmps", Export(model, type));
        folder.Write("answer", printed.Split("Actual values of the variables:")[1].Split("Actual values")[0]);
        Assert.Equal(("feasible", Optimum(model)), Evaluate(model, "answer").Verdict());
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

    [GeneratedRegex("warning|(?<!with 0 )error|invalid|illegal|duplicate|ignor|###", RegexOptions.IgnoreCase)]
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

    private Outcome Evaluate(string model, string solution) =>
        Cell.Run("evaluate", scenario, "--set", model, "--solution", folder.PathOf(solution), "--json");

    private void AssertOptimal(string model, string solution)
    {
        var outcome = Evaluate(model, solution);
        Assert.Equal("", outcome.Error);
        Assert.Equal(("optimal", Optimum(model)), outcome.Verdict());
    }
}
