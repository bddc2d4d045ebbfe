using CellFormation.Cli.Commands;

namespace CellFormation.Tests.Reports.Files;

public sealed class ReportFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly string shop;

    public ReportFileTests() => shop = folder.Write("shop.cell", ReportSamples.Shop);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Several_reports_are_written_beside_the_JSON_and_nothing_else_is_left()
    {
        string[] names = ["a.csv", "b.HTML", "c.xlsx"];
        var outcome = Cell.Run(["solve", shop, "--json", .. names.SelectMany(name => new[] { "--report", folder.PathOf(name) })]);
        Assert.Equal(1, outcome.Json().GetProperty("runs").GetArrayLength());
        Assert.Equal([.. names, "shop.cell"], Files());
    }

    [Fact]
    public void Evaluate_writes_a_report_too()
    {
        Assert.Equal(0, Cell.Run("evaluate", shop, "--layout", "today", "--report", folder.PathOf("out.csv")).ExitCode);
        Assert.Contains(",feasible,machine,Lathe,Back,", File.ReadAllText(folder.PathOf("out.csv")));
    }

    [Theory]
    [InlineData("out.pdf", 2, "ends in .html, .xlsx or .csv")]
    [InlineData("missing/out.html", 1, "its folder does not exist")]
    [InlineData("folder.xlsx", 1, "it is a folder")]
    public void A_bad_path_is_refused_before_the_solve(string name, int exitCode, string cause)
    {
        Directory.CreateDirectory(folder.PathOf("folder.xlsx"));
        var outcome = Cell.Run("solve", shop, "--report", folder.PathOf("good.csv"), "--report", folder.PathOf(name));
        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains(cause, outcome.Error);
        Assert.Equal(["shop.cell"], Files());
    }

    [Theory]
    [InlineData("solve", "data.csv")]
    [InlineData("solve", "from.cell")]
    [InlineData("evaluate", "shop.cell", "--solution", "data.csv")]
    public void An_input_is_never_overwritten(string command, params string[] arguments)
    {
        const string Matrix = "1,0\n0,1\n";
        string data = folder.Write("data.csv", Matrix);
        folder.Write("from.cell", """instance shop from "data.csv" """);
        var outcome = Cell.Run(
            [command, .. arguments.Select(word => word[0] == '-' ? word : folder.PathOf(word)), "--report", data]);
        Assert.Equal((1, Matrix), (outcome.ExitCode, File.ReadAllText(data)));
        Assert.Contains("error CF0702", outcome.Error);
    }

    [Fact]
    public void An_input_with_errors_leaves_the_old_report()
    {
        string old = folder.Write("out.html", "old");
        Assert.Equal(1, Cell.Run("solve", shop, "--set", "cells many", "--report", old).ExitCode);
        Assert.Equal("old", File.ReadAllText(old));
    }

    [Fact]
    public void An_interrupted_run_reports_its_best_layout()
    {
        string plant = folder.Write("plant.txt", PlantedPlant.Generate(80, 300, 8, noise: 0.8, seed: 1).ToIncidenceList());
        using var interrupt = new CancellationTokenSource();
        using var error = new WatchedWriter(": best ", interrupt.Cancel);
        var host = new Host(new(TextWriter.Null), new(error), interrupt.Token);
        Assert.Equal(130, CommandLine.Run(["solve", plant, "--report", folder.PathOf("out.html")], host));
        string page = File.ReadAllText(folder.PathOf("out.html"));
        Assert.Contains("<h2>80 machines in ", page);
        Assert.Contains("The run was interrupted", page);
    }

    [Fact]
    public void A_report_that_fails_after_the_solve_costs_neither_the_answer_nor_the_other_reports()
    {
        var doomed = Directory.CreateDirectory(folder.PathOf("doomed"));
        using var output = new WatchedWriter("Optimal", doomed.Delete);
        using var error = new StringWriter();
        string[] arguments = ["solve", shop, "--report", folder.PathOf("doomed/out.html"), "--report", folder.PathOf("out.csv")];
        Assert.Equal(1, CommandLine.Run(arguments, new(new(output), new(error), CancellationToken.None)));
        Assert.Contains("error CF0701", error.ToString());
        Assert.Equal(["out.csv", "shop.cell"], Files());
    }

    [Fact]
    public void Such_a_report_is_among_the_diagnostics_of_the_JSON()
    {
        var doomed = Directory.CreateDirectory(folder.PathOf("doomed"));
        using var output = new StringWriter();
        using var error = new WatchedWriter("Wrote", doomed.Delete);
        string[] arguments =
            ["solve", shop, "--json", "--report", folder.PathOf("out.csv"), "--report", folder.PathOf("doomed/out.html")];
        Assert.Equal(1, CommandLine.Run(arguments, new(new(output), new(error), CancellationToken.None)));
        var json = new Outcome(1, output.ToString(), "").Json();
        Assert.Equal("optimal", json.GetProperty("runs")[0].GetProperty("status").GetString());
        Assert.Equal("CF0701", Assert.Single(json.GetProperty("diagnostics").EnumerateArray()).GetProperty("code").GetString());
    }

    [Fact]
    public void Only_a_workbook_needs_ClosedXML()
    {
        foreach (string path in Directory.GetFiles(AppContext.BaseDirectory).Where(path => Path.GetExtension(path) != ".so"))
        {
            File.Copy(path, folder.PathOf(Path.GetFileName(path)));
        }

        File.Delete(folder.PathOf("ClosedXML.dll"));
        int Solve(params string[] options) =>
            ChildProcess.Run(folder.PathOf(Path.GetFileName(Cell.Program)), ["solve", shop, .. options], folder.Root).ExitCode;
        Assert.Equal((0, 0), (Solve(), Solve("--report", "out.html", "--report", "out.csv")));
        Assert.NotEqual(0, Solve("--report", "out.xlsx"));
    }

    private IEnumerable<string> Files() => Directory.GetFiles(folder.Root).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    /// <summary>Acts once, when the command has written the given words.</summary>
    private sealed class WatchedWriter(string words, Action act) : TextWriter
    {
        private readonly System.Text.StringBuilder written = new();

        public override System.Text.Encoding Encoding => System.Text.Encoding.UTF8;

        public override void Write(char value)
        {
            if (written.Append(value).ToString().IndexOf(words, StringComparison.Ordinal) is >= 0 and var at
                && at + words.Length == written.Length)
            {
                act();
            }
        }
    }
}
