namespace CellFormation.Tests.Data;

/// <summary>One invented shop, as each of the usual systems exports it, with the scenario that the manual gives for it.</summary>
public class SystemExportTests
{
    [Theory]
    [InlineData("sap", 600, 1800, 900, 0)]
    [InlineData("odoo", 0, 0, 0, 0)]
    [InlineData("erpnext", 0, 0, 0, 0)]
    [InlineData("business-central", 600, 1800, 900, 0)]
    [InlineData("epicor", 900, 1800, 900, 0)]
    public void The_manuals_scenario_reads_the_routes_and_their_times(string system, params int[] setups)
    {
        string path = Repository.PathOf($"tests/Compiler.Tests/Data/Fixtures/systems/{system}.cell");
        var reading = Reading.From(Compilation.FromFile(path));
        reading.Is("SHAFT: SAW>LATHE; COVER: PRESS>DRILL");

        var times = reading.Instance.Parts.SelectMany(part => part.Plans[0].Times).ToList();
        Assert.Equal([30, 240, 6, 90], times.Select(time => time.Piece));
        Assert.Equal(setups, times.Select(time => (int)time.Setup));
        Assert.Contains(
            File.ReadAllText(path).ReplaceLineEndings(),
                File.ReadAllText(Repository.PathOf("docs/data-files.md")).ReplaceLineEndings());
    }
}
