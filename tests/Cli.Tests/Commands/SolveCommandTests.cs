namespace CellFormation.Tests.Commands;

public class SolveCommandTests
{
    public static TheoryData<string> Examples =>
    [
        .. Directory.GetFiles(Repository.PathOf("examples"), "*.cell", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.PathOf("examples"), path)),
    ];

    [Fact]
    public Task The_terminal_shows_cells_matrix_and_verdict() =>
        Verify(Cell.Stable(Cell.Run("solve", Cell.Example("workshop.cell")).Out));

    [Fact]
    public Task Json_is_all_that_is_on_standard_output()
    {
        using var folder = new TemporaryFolder();
        string file = folder.Write(
            "shop.cell",
            Scenario.Shop + "model base { cells 2; minimize exceptions }\nmodel tight { cells 2; machines per cell ..2 }");
        var outcome = Cell.Run("solve", file, "--json");
        Assert.Equal(3, outcome.ExitCode);
        return Verify(Cell.Stable(outcome.Out, folder.Root));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_has_a_layout(string name) =>
        Assert.Equal(0, Cell.Run("solve", Cell.Example(name), "--time-limit", "3").ExitCode);

    [Fact]
    public void The_plant_example_gets_from_its_export_to_a_better_layout()
    {
        var run = Cell.Run("solve", Cell.Example("plant.cell"), "--model", "cells", "--json").Json().GetProperty("runs")[0];
        var baseline = run.GetProperty("baseline");
        Assert.Equal("optimal", run.GetProperty("status").GetString());
        Assert.InRange(baseline.GetProperty("gain").GetDouble() / baseline.GetProperty("value").GetDouble(), 0.5, 1);
        Assert.NotEmpty(baseline.GetProperty("moved").EnumerateArray());
    }

    [Fact]
    public void A_wide_matrix_is_summarised()
    {
        using var folder = new TemporaryFolder();
        string file = folder.Write("plant.txt", PlantedPlant.Generate(12, 300, 3, 0.02, seed: 1).ToIncidenceList());
        string output = Cell.Run("solve", file, "--set", "cells 3; machines per cell 4; minimize exceptions").Out;
        Assert.Contains("ones by block", output);
        Assert.All(output.Split('\n'), line => Assert.InRange(line.Length, 0, 120));
    }

    [Fact]
    public void A_name_cannot_command_the_terminal()
    {
        using var folder = new TemporaryFolder();
        string file = folder.Write(
            "shop.cell", "instance a { part \"[red]\e[2J\": \"\a\u202E\", B }\nmodel \"[b]\" { }\nmodel two { }");
        string output = Cell.Run("solve", file, "--time-limit", "200ms").Out;
        Assert.Contains(@"[red]\u001B[2J", output);
        Assert.DoesNotContain(output, c => c is '\e' or '\a' or '\u202E');
    }

    [Theory]
    [InlineData("", "Usage")]
    [InlineData("slove x.cell", "did you mean 'solve'?")]
    [InlineData("solve", "Required argument")]
    [InlineData("solve --jsno x.cell", "did you mean '--json'?")]
    [InlineData("solve x.cell --solver gurobi", "scip, cp-sat or cbc")]
    [InlineData("solve x.cell --threads 0", "--threads takes")]
    public void Wrong_usage_exits_with_2(string arguments, string message)
    {
        var outcome = Cell.Run(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void An_empty_file_name_is_wrong_usage() => Assert.Equal(2, Cell.Run("solve", "").ExitCode);

    [Fact]
    public void Check_gives_the_size_without_solving() => Assert.Equal(
        "published: 8 machines, 12 parts; formulation ql: 40 binary, 16 continuous, 40 rows, 172 nonzeros\n",
        Cell.Run("check", Cell.Example("variants.cell"), "--model", "published").Out);
}
