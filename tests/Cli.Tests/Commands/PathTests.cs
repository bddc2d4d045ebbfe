namespace CellFormation.Tests.Commands;

public class PathTests
{
    private const string Scenario = "Süd Halle/plan d'été.cell";

    /// <summary>A real process, since its arguments pass through the system's encoding, which under <c>C</c> is ASCII.</summary>
    [Theory]
    [InlineData("C")]
    [InlineData("C.UTF-8")]
    public void Spaces_and_accents_work_in_every_path(string locale)
    {
        using var folder = new TemporaryFolder();
        folder.Write("données 2 工場/gamme ı.txt", "4 2\n1 1\n2 1\n3 2\n4 2\n");
        folder.Write(Scenario, "instance shop from \"gamme ı.txt\"\nmodel \"Größe 2\" { cells 2; formulation ql }\n");
        Outcome Run(params string[] arguments)
        {
            var outcome = ChildProcess.Run(
                Cell.Program,
                [.. arguments, Scenario, "--data-dir", "données 2 工場", "--model", "größe 2"],
                folder.Root,
                new Dictionary<string, string> { ["LC_ALL"] = locale });
            Assert.True(outcome.ExitCode == 0, outcome.Error);
            return outcome;
        }

        var solved = Run("solve", "--json", "--report", "Süd Halle/résumé 1.html", "--report", "Süd Halle/résumé 1.xlsx");
        Assert.Equal("Größe 2", solved.Json().GetProperty("runs")[0].GetProperty("model").GetString());
        Assert.Contains("gamme ı.txt", solved.Error);
        Assert.Contains("wrote Süd Halle/modèle 1.mps", Run("export", "-o", "Süd Halle/modèle 1.mps").Out);
        Assert.All(
            ["résumé 1.html", "résumé 1.xlsx", "modèle 1.mps"],
            name => Assert.NotEmpty(File.ReadAllBytes(folder.PathOf($"Süd Halle/{name}"))));
    }

    [Fact]
    public void A_file_whose_accents_stand_apart_is_neither_overwritten_nor_lost_by_formatting()
    {
        const string Name = "donne\u0301es.csv", Routes = "part,route\nShaft,Saw > Lathe\nPlate,Mill > Drill\n";
        using var folder = new TemporaryFolder();
        string data = folder.Write(Name, Routes), scenario = folder.Write("shop.cell", $"instance  shop from \"{Name}\"");

        Assert.Contains("CF0702", Cell.Run("solve", scenario, "--report", data).Error);
        Assert.Equal(Routes, File.ReadAllText(data));
        Assert.Contains("formatted", Cell.Run("fmt", scenario).Out);
        Assert.Equal(0, Cell.Run("check", scenario).ExitCode);
    }

    [Fact]
    public void A_missing_file_is_named_as_it_was_typed() =>
        Assert.Contains($"there is no file '{Scenario}'", ChildProcess.Run(Cell.Program, ["check", Scenario]).Error);
}
