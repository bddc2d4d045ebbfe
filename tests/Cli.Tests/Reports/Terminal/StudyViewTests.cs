using System.Text.RegularExpressions;

namespace CellFormation.Tests.Reports.Terminal;

public class StudyViewTests
{
    // Three clean blocks, so that each count of cells has one best figure.
    private const string Shop = """
        instance shop { part A: M1, M2; part B: M1, M2; part C: M3, M4; part D: M3, M4; part E: M5, M6; part F: M5, M6 }
        layout today { cell Old: M1, M2, M3; cell New: M4, M5, M6 }

        """;

    [Fact]
    public void A_sweep_draws_one_matrix_and_lists_every_run()
    {
        string output = Solve("sweep cells 7..3; minimize exceptions");
        Assert.Equal(1, Regex.Count(output, "x exception"));
        Assert.Contains("This is the best of them.", output);
        Assert.Contains("Model m (cells 3)", output);
        Assert.Contains("--model m --set \"cells 6\"", output);
        Assert.Equal(["infeasible", "optimal", "optimal", "optimal", "optimal"], Column(output, "status"));
        Assert.Equal(["", "6", "4", "2", "0"], Column(output, "exceptions"));
    }

    [FactNeeding("sh")]
    public void The_options_that_a_sweep_suggests_can_be_pasted_into_a_shell()
    {
        using var folder = new TemporaryFolder();
        string scenario = folder.Write("shop.cell", """
            instance "Joe's hall" { part A: M1 } instance "Hall B" { part A: M2 }
            model "$5 plan" { sweep instance "Joe's hall", "Hall B" }
            """);
        string options = Regex.Match(Cell.Run("solve", scenario).Out, "for example: (.*)").Groups[1].Value;
        var pasted = ChildProcess.Run("sh", ["-c", $"\"$0\" check shop.cell {options}", Cell.Program], folder.Root);
        Assert.Equal(("", "$5 plan: 1 machine, 1 part; formulation auto\n"), (pasted.Error, pasted.Out));
    }

    [Theory]
    [InlineData("exceptions <= 2",
        "Sweep m stopped at cells 4, the first run with at most 2 exceptions, and skipped 1 more run.")]
    [InlineData("efficacy >= 1", "Sweep m stopped at cells 3, the first run with an efficacy of at least 1.")]
    [InlineData("voids >= 1", "Sweep m ran to its end: no run had at least 1 void.")]
    public void The_end_of_a_sweep_is_said_in_words(string condition, string sentence) =>
        Assert.EndsWith($"\n{sentence}\n", Solve($"sweep cells 6..3; minimize exceptions; stop when {condition}"));

    [Fact]
    public void Two_formulations_get_their_sizes_and_the_two_by_two_table()
    {
        string output = Solve("sweep cells 3..2; sweep formulation ql, auto; minimize exceptions");
        Assert.Equal(["36/18/36", "", "24/12/28", ""], Column(output, "size"));
        Assert.Contains("ql against auto on 2 cases that both ran", output);
        Assert.Equal("2", Column(output, "ql at least as good")[^1]);
    }

    [Fact]
    public void A_baseline_shows_the_gain_the_moves_and_what_it_breaks()
    {
        string output = Solve("cells 3; minimize exceptions; baseline today");
        Assert.Contains("Against layout today: 0 exceptions instead of 2, which is 100.0% better", output);
        Assert.Contains("2 machines move:\n  to cell New 1: M3 (from Old), M4 (from New)\n", output);
        Assert.Contains("Cell New: ", output);
        Assert.Contains("shop.cell:3:11: cells: the layout has 2 cells, but 'cells' is 3", output);
    }

    [Fact]
    public void The_bottlenecks_of_a_layout_block_name_its_cells() =>
        Assert.Matches(
            "another M[34] in cell (Old|New) would remove",
            Run("cells 2; minimize exceptions", "evaluate", "--layout=today"));

    private static string Solve(string statements) => Run(statements, "solve");

    private static string Run(string statements, params string[] command)
    {
        using var folder = new TemporaryFolder();
        var outcome = Cell.Run([.. command, folder.Write("shop.cell", $"{Shop}model m {{ {statements} }}")]);
        Assert.Equal(0, outcome.ExitCode);
        return outcome.Out;
    }

    private static List<string> Column(string output, string header)
    {
        var lines = output.Split('\n').SkipWhile(line => !line.StartsWith('│') || !line.Contains($" {header} "))
            .TakeWhile(line => !line.StartsWith('╰')).Where(line => line.StartsWith('│'))
            .Select(line => line.Split('│', StringSplitOptions.TrimEntries)).ToList();
        return [.. lines.Skip(1).Select(fields => fields[Array.IndexOf(lines[0], header)])];
    }
}
