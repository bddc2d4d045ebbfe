namespace CellFormation.Tests.Reports;

public class JsonReportTests
{
    [Fact]
    public void A_conflict_that_every_run_of_a_sweep_shares_is_listed_once()
    {
        using var folder = new TemporaryFolder();
        string scenario = folder.Write(
            "shop.cell", "instance a { part p: A, B; part q: C } model m { sweep cells 1..2; together A, B; apart A, B }");
        var diagnostics = Cell.Run("solve", scenario, "--json").Json().GetProperty("diagnostics").EnumerateArray();
        Assert.Equal("CF0504", Assert.Single(diagnostics).GetProperty("code").GetString());
    }
}
