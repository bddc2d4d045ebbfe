namespace CellFormation.Tests.Export;

/// <summary>Users keep exports and their solutions, so the model for work centres must not change unnoticed.</summary>
public class WorkCenterExportTests
{
    private const string Scenario = """
        instance shop {
          work center Lathe count 2 hours 100.5 price 900
          part Shaft demand 400 lot 50: Lathe(20min, setup 45min) -> Mill(151s)
          part Cover demand 90 { plan own: Mill(6min) -> Lathe(1h); plan bought cost 0.5: Mill(2min) }
        }

        layout today { cell Turning: 2 * Lathe; cell Milling: Mill }
        model base { cells 2 }
        """;

    [Theory]
    [InlineData("hours", "txt", "work per cell 1%..99%; together Lathe; minimize exceptions by hours")]
    [InlineData("efficacy", "lp", "plans first; apart Lathe, Mill; maximize efficacy")]
    [InlineData(
        "change", "mps", "baseline today; relocation limit 1; pin Mill; budget 1000; minimize moves + purchases + plan costs")]
    public Task The_model_is_pinned(string name, string type, string statements)
    {
        using var folder = new TemporaryFolder();
        string path = folder.PathOf($"shop.{type}"), map = $"{path}.names.json";
        var outcome = Cell.Run("export", folder.Write("shop.cell", Scenario), "--set", statements, "-o", path);
        Assert.Equal(0, outcome.ExitCode);
        return Verify(File.ReadAllText(path) + (type == "lp" ? File.ReadAllText(map) : "")).UseTextForParameters(name);
    }

    [Theory]
    [InlineData("ql", "the 2 machines of 'Lathe'")]
    [InlineData("gp", "the hours of 'Lathe'")]
    [InlineData("boctor", "'work per cell'")]
    [InlineData("kusiak", "purchases")]
    [InlineData("q0", "'relocation limit'")]
    [InlineData("wang-roze", "'pin'")]
    public void The_papers_formulations_refuse_what_they_cannot_state(string formulation, string what)
    {
        using var folder = new TemporaryFolder();
        string statements =
            $"formulation {formulation}; work per cell 1%..99%; budget 900; baseline today; relocation limit 1; pin Mill";
        var outcome = Cell.Run("check", folder.Write("shop.cell", Scenario), "--set", statements);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains($"formulation {formulation} cannot honour {what}", outcome.Error);
    }
}
