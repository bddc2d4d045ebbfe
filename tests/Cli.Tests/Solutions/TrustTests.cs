using System.Text.RegularExpressions;
using CellFormation.Studies;

namespace CellFormation.Tests.Solutions;

/// <summary>When a solver's "optimal" or "infeasible" is passed on, and when it is not.</summary>
public sealed class TrustTests : IDisposable
{
    private readonly StoredExport stored = new();

    public void Dispose() => stored.Dispose();

    [Theory]
    [InlineData("cbc.sol", "Optimal", "Stopped on time")]
    [InlineData("cbc.sol", "Optimal", "Optimal (within gap tolerance)")]
    [InlineData("glpk.sol", " o 1", " f 1")]
    [InlineData("glpk.sol", "MINimum", "MAXimum")]
    [InlineData("glpk-printout.sol", "INTEGER OPTIMAL", "INTEGER NON-OPTIMAL")]
    [InlineData("highs.sol", "Optimal", "Time limit reached")]
    [InlineData("highs-pretty.sol", "Optimal", "Time limit reached")]
    [InlineData("scip.sol", "optimal solution found", "gap limit reached")]
    [InlineData("scip.sol", "solution status: optimal solution found\n", "")]
    [InlineData("cplex.sol", "\"101\"", "\"107\"")]
    public void An_ending_that_proves_nothing_gives_feasible(string name, string proven, string unproven) =>
        Assert.Equal(("feasible", 1), stored.Evaluate(StoredExport.Read(name).Replace(proven, unproven)).Verdict());

    [Theory]
    [InlineData("0.01", "optimal")]
    [InlineData("1", "feasible")]
    public void A_stated_gap_proves_the_optimum_if_no_better_value_fits_in_it(string gap, string status) =>
        Assert.Equal((status, 1), stored.Evaluate(StoredExport.Read("cplex.sol").Replace("\"101\"", "\"102\""), "--gap", gap)
            .Verdict());

    [Fact]
    public void A_proof_under_tighter_limits_does_not_count_for_looser_ones()
    {
        var outcome = stored.Evaluate(StoredExport.Read("cbc.sol"), "--set", "machines per cell 0..; parts per cell 0..");
        Assert.Equal(("feasible", 1), outcome.Verdict());
        Assert.Contains("it was exported from 'base' with 'cells 2; machines per cell 1..2;", outcome.Error);
    }

    [Fact]
    public void A_solution_from_before_the_last_export_counts_only_if_the_user_names_the_map()
    {
        File.SetLastWriteTimeUtc(stored.Map, DateTime.UtcNow.AddHours(1));
        Assert.Equal(("feasible", 1), stored.Evaluate(StoredExport.Read("cbc.sol")).Verdict());
        Assert.Equal(("optimal", 1), stored.Evaluate(StoredExport.Read("cbc.sol"), "--names", stored.Map).Verdict());
    }

    [Theory]
    [InlineData("solution status: infeasible\nno solution available\n")]
    [InlineData("Integer infeasible - objective value 0.5\n      0 x_Saw_1 0.5 0\n")]
    [InlineData("Model status\nInfeasible\n\n# Primal solution values\nNone\n")]
    [InlineData("\nThis problem is infeasible\n")]
    [InlineData("""{ "SolutionInfo": { "Status": 3, "SolCount": 0 } }""")]
    public void Infeasible_counts_only_if_our_own_search_confirms_it(string solution)
    {
        Assert.Contains("error CF0617", stored.Evaluate(solution).Error);
        var confirmed = stored.Evaluate(solution, "--set", "formulation compact; together Saw, end; apart Saw, end");
        Assert.Equal(("infeasible", null), confirmed.Verdict());
        Assert.Contains("must be both together and apart", confirmed.Error);
    }

    [Fact]
    public void Infeasible_is_called_unconfirmed_if_our_own_search_is_stopped()
    {
        var compilation = Compilation.FromFile(stored.Scenario, new() { Overrides = ["formulation compact; apart Saw, end"] });
        var solution = new OutsideSolution(stored.WriteSolution("Infeasible - objective value 0\n")) { Cancellation = new(true) };
        var (diagnostics, results) = solution.Evaluate(compilation);
        Assert.Equal(("CF0618", Status.Unknown), (Assert.Single(diagnostics).Code, results.Single().Runs.Single().Status));
    }

    [Theory]
    [InlineData(2, "0.9999", "optimal", 1)]
    [InlineData(9, "0.5", "optimal", 1)]
    [InlineData(9, "0", "feasible", 0)]
    [InlineData(2, "0", "feasible", 0)]
    public void Gurobis_bound_decides_and_not_its_status(int code, string bound, string status, double shown)
    {
        var outcome = stored.Evaluate(StoredExport.Read("gurobi-json.sol")
            .Replace("\"Status\": 2", $"\"Status\": {code}").Replace("\"ObjBound\": 1", $"\"ObjBound\": \"{bound}\""));
        Assert.Equal((status, 1), outcome.Verdict());
        Assert.Equal(shown, outcome.Json().GetProperty("runs")[0].GetProperty("objective").GetProperty("bound").GetDouble());
    }

    /// <summary>The other member comes first, and has the run's status but a worse objective.</summary>
    [Theory]
    [InlineData("-1", "optimal")]
    [InlineData("1", "feasible")]
    public void Only_the_incumbent_of_a_pool_can_be_optimal(string index, string status)
    {
        string whole = StoredExport.Read("cplex-integers.sol");
        string one = whole[whole.IndexOf("<CPLEXSolution", StringComparison.Ordinal)..];
        one = Regex.Replace(one, "solution(Name|Index)=\"[^\"]*\"", "");
        string Member(string number, int value) =>
            Regex.Replace(one, "objectiveValue=\"[^\"]*\"", $"solutionIndex=\"{number}\" objectiveValue=\"{value}\"");
        string other = Regex.Replace(Member("0", 5), "<variable .*", "");
        Assert.Equal((status, 1), stored.Evaluate($"<CPLEXSolutions>{other}{Member(index, 1)}</CPLEXSolutions>").Verdict());
    }

    [Fact]
    public void Integer_columns_alone_must_still_reach_the_stated_objective() => Assert.Contains(
        "error CF0613", stored.Evaluate(
            StoredExport.Read("cplex-integers.sol").Replace("objectiveValue=\"1", "objectiveValue=\"0")).Error);
}
