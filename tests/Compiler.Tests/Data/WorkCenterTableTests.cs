namespace CellFormation.Tests.Data;

public class WorkCenterTableTests
{
    private const string Routes = "part,machine,minutes\nA,Saw,1\nA,Mill,1\nB,Mill,1\n";

    [Theory]
    [InlineData("Work Center,Machines,Available Hours\nSaw,1,1600\nMill,3,1500.5\n", "", "Saw 1 1600; Mill 3 1500.5")]
    [InlineData("Machines of plant 2\n\nName;Anzahl;Kapazität (min)\nMILL;3;90\nSaw;;\nTotal;3;\n", "", "Saw 1; Mill 3 1.5")]
    [InlineData("Machines,Hours,Price\nSaw,8,\nMill,16,\"$18,000\"\n", "", "Saw 1 8; Mill 1 16 18000")]
    [InlineData("Machine,Work Center,Count\nSaw,Hall 1,2\nMill,Hall 1,3\n", "", "Saw 2; Mill 3")]
    [InlineData("Machine,Work Center,Hours\nS1,Saw,8\nM1,Mill,9\nM2,Mill,9\n", "", "Saw 1 8; Mill 2 9")]
    [InlineData("What,Many,Long\nSaw,2,5\nMill,3,6\n", "{ machine What; count Many; hours Long }", "Saw 2 5; Mill 3 6")]
    [InlineData("Machine,Count\nSaw,2\nMill,3\n", "{ hours 1600 }", "Saw 2 1600; Mill 3 1600")]
    public void A_table_gives_counts_hours_and_prices(string table, string mapping, string expected) =>
        Assert.Equal(expected, Centers(Read($"work centers from \"table.csv\" {mapping}", table)));

    [Theory]
    [InlineData("Resource,Work Center\nSaw,Cutting\nMill,Cutting\n", "")]
    [InlineData("Type,Machine\nCutting,Saw\n,Mill\n", "")]
    [InlineData("One,All\nSaw,Cutting\nMill,Cutting\n", "{ machine One; work center All }")]
    public void A_table_says_which_machines_are_alike(string table, string mapping) =>
        Assert.Equal("Cutting 2", Centers(Read($"machines from \"table.csv\" {mapping}", table)));

    [Theory]
    [InlineData("Machine,Count\nSaw,1.5\n", Severity.Error)]
    [InlineData("Machine,Count\nSaw,0\n", Severity.Error)]
    [InlineData("Machine,Count,Hours\nSaw,1,-8\n", Severity.Error)]
    [InlineData("Machine,Count\nPress,1\n", Severity.Warning)]
    [InlineData("Title\nMachine,Hours per day\nSaw,8\n", Severity.Warning)]
    [InlineData("Title\nMachine,Count,Capacity\nSaw,1,480\n", Severity.Warning)]
    public void A_fault_is_reported_at_its_row(string table, Severity severity)
    {
        var found = Assert.Single(Read("work centers from \"table.csv\"", table).Diagnostics, other =>
            other.Severity != Severity.Note);
        Assert.Equal((severity, "table.csv", 2), (found.Severity, Path.GetFileName(found.File), found.Line));
    }

    private static Reading Read(string statement, string table) =>
        Reading.OfFiles($"\"routes.csv\" {{ {statement} }}", "routes.csv", Routes, "table.csv", table);

    private static string Centers(Reading reading) => reading.Instance is not { } shop ? reading.Shop : string.Join(
        "; ", shop.Machines.Zip(shop.WorkCenters, (name, center) =>
            FormattableString.Invariant($"{name} {center.Count} {center.Hours} {center.Price}").Trim()));
}
