namespace CellFormation.Tests.Commands;

/// <summary>The real process, with an output stream that takes nothing.</summary>
public sealed class BrokenStreamTests : IDisposable
{
    // The idle machine gives a warning, so that both streams are written to.
    private const string Shop = "instance shop { machines A, B, C, D, Idle; part P: A, B; part Q: C, D }";

    private readonly TemporaryFolder folder = new();

    public BrokenStreamTests() => folder.Write("shop.cell", Shop);

    public void Dispose() => folder.Dispose();

    [FactNeeding("sh")]
    public void A_reader_that_leaves_early_is_no_fault_and_the_report_is_still_written()
    {
        var outcome = WithClosedPipe("solve shop.cell --report cells.csv", stream: 1);
        Assert.Equal(0, outcome.ExitCode);
        Assert.DoesNotContain("cell: ", outcome.Error);
        Assert.Contains("Idle", File.ReadAllText(folder.PathOf("cells.csv")));
    }

    [FactNeeding("sh")]
    public void A_closed_pipe_on_standard_error_does_not_lose_the_result() =>
        AssertSolved(WithClosedPipe("solve shop.cell --json", stream: 2));

    [TheoryNeeding("sh", "/dev/full")]
    [InlineData("2>/dev/full")]
    [InlineData("2>&-")]
    public void Nor_does_a_full_or_missing_standard_error(string redirection) =>
        AssertSolved(Shell($"\"$0\" solve shop.cell --json {redirection}"));

    [TheoryNeeding("sh", "/dev/full")]
    [InlineData("solve shop.cell >/dev/full")]
    [InlineData("solve shop.cell --json >/dev/full")]
    [InlineData("check shop.cell >/dev/full")]
    [InlineData("--help >/dev/full")]
    [InlineData("solve shop.cell >&-")]
    public void A_result_that_cannot_be_written_is_an_error(string command)
    {
        var outcome = Shell($"\"$0\" {command}");
        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith("cell: cannot write the output: ", outcome.Error.TrimEnd().Split('\n')[^1]);
    }

    [FactNeeding("sh", "/dev/full")]
    public void With_both_streams_full_the_exit_code_still_tells() =>
        Assert.Equal(1, Shell("\"$0\" solve shop.cell >/dev/full 2>&1").ExitCode);

    private static void AssertSolved(Outcome outcome)
    {
        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal("optimal", outcome.Json().GetProperty("runs")[0].GetProperty("status").GetString());
    }

    /// <summary>The pipe's only reader has gone before the tool starts, so its very first write fails.</summary>
    private Outcome WithClosedPipe(string arguments, int stream) =>
        Shell($"mkfifo pipe; true <pipe & exec 3>pipe; wait; \"$0\" {arguments} {stream}>&3");

    private Outcome Shell(string script) => ChildProcess.Run("sh", ["-c", script, Cell.Program], folder.Root);
}
