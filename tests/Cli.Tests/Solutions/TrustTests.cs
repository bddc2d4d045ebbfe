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

    [Fact]
    public void Infeasible_counts_only_for_the_exported_model()
    {
        const string Infeasible = "solution status: infeasible\nno solution available\n";
        Assert.Equal(("infeasible", null), stored.Evaluate(Infeasible).Verdict());
        Assert.Contains("error CF0605", stored.Evaluate(Infeasible, "--set", "parts per cell 0..").Error);
    }
}
