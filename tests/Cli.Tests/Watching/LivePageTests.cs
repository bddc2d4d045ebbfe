using System.Text.Json;
using CellFormation.Tests.Reports.Html;

namespace CellFormation.Tests.Watching;

public class LivePageTests
{
    private const string Scenario = """
        instance shop {
          part PartA: Saw -> Lathe
          part PartB: Mill -> Drill
          part PartC: Lathe -> Mill
        }
        model best { cells 2; minimize exceptions }
        model other extends best { minimize moves }
        """;

    [BrowserFact]
    public void An_open_page_follows_keeps_its_place_and_shows_errors_as_text()
    {
        using var folder = new TemporaryFolder();
        string scenario = folder.Write("shop.cell", Scenario), page = folder.PathOf("Süd #1.html");
        using var watch = new RunningWatch(scenario, "--report", page);
        watch.NextResult();

        string script = Repository.PathOf("tests/Cli.Tests/Watching/follow.js");
        string address = $"{new Uri(folder.Root).AbsoluteUri}/{Uri.EscapeDataString(Path.GetFileName(page))}";
        var outcome = ChildProcess.Run(
            "node", [script, Repository.PathOf(Browser.Driver), Needs.Find("chromium"), address, scenario]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        var seen = JsonSerializer.Deserialize<Visit>(outcome.Out, JsonSerializerOptions.Web);

        Assert.Empty(seen.Faults);
        Assert.All(
            [seen.First, seen.Changed, seen.Broken, seen.Mended],
            view => Assert.Equal(("run-2", -30, "part"), (view.Run, view.Top, view.Search)));
        Assert.Contains("Broach", seen.Changed.Cells);
        Assert.Equal(seen.Changed.Cells, seen.Broken.Cells);
        Assert.Contains("together Saw, \"<b>\"", seen.Broken.Notice);
        Assert.Equal(seen.First, seen.Mended);
    }

    private sealed record View(string Run, int Top, string Search, string Cells, string Notice);

    private sealed record Visit(View First, View Changed, View Broken, View Mended, string[] Faults);
}
