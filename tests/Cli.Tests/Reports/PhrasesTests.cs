using CellFormation.Cli.Reports;
using CellFormation.Problems;

namespace CellFormation.Tests.Reports;

public class PhrasesTests
{
    [Theory]
    [InlineData("maximize efficacy", 0.5, 1, "no useful bound is known yet")]
    [InlineData("minimize exceptions", 7, 0, "no useful bound is known yet")]
    [InlineData("minimize exceptions", 8, 6, "no layout is better than 6 (gap 25.0%)")]
    [InlineData("maximize efficacy", 0.35, 0.7, "no layout is better than 0.7000 (gap 50.0%)")]
    [InlineData("maximize efficacy", 0.5, 0.50004, "no layout is better than 0.5001 (gap under 0.1%)")]
    public void An_unproven_verdict_claims_no_more_than_is_known(string objective, double value, double bound, string known) =>
        Assert.Equal($"Not proven best. The time ran out; {known}.", Verdict.Of(Unproven(objective, value, bound)).Detail);

    [Fact]
    public void A_proof_that_is_too_coarse_is_not_blamed_on_the_time()
    {
        var run = Unproven("minimize exceptions", 8, 6) with { StopReason = StopReason.Tolerances };
        Assert.StartsWith("Not proven best. The solver's tolerances are too coarse;", Verdict.Of(run).Detail);
    }

    [Fact]
    public void Each_reason_to_stop_has_words_of_its_own()
    {
        var run = Unproven("minimize exceptions", 8, 6);
        Assert.Distinct(Enum.GetValues<StopReason>().Select(reason => Verdict.Of(run with { StopReason = reason }).Detail));
    }

    private static RunResult Unproven(string objective, double value, double bound)
    {
        Problem problem = Compilation.FromText($"instance a {{ part p: A, B }} model m {{ {objective} }}").Studies[0].Runs[0];
        return new(problem, "engine", Status.Feasible) { Value = value, Bound = bound, StopReason = StopReason.TimeLimit };
    }
}
