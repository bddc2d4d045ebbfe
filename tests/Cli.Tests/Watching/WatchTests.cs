namespace CellFormation.Tests.Watching;

public sealed class WatchTests : IDisposable
{
    private const string Routes = "part,route\nShaft,Saw > Lathe\nPlate,Mill > Drill\n";
    private const string Shop = "instance shop from \"routes.csv\"\n";

    private readonly TemporaryFolder folder = new();

    public WatchTests() => folder.Write("routes.csv", Routes);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_save_of_the_scenario_or_its_data_solves_again_even_by_rename()
    {
        using var watch = new RunningWatch(folder.Write("shop.cell", Shop));
        Assert.Contains("Shaft", watch.NextResult());

        File.Move(folder.Write("routes.new", Routes + "Pin,Saw > Lathe\n"), folder.PathOf("routes.csv"), overwrite: true);
        Assert.Matches(@"(?s)routes\.csv has changed.*Pin", watch.NextResult());

        folder.Write("shop.cell", Shop + "model fewest { cells 2; minimize moves }");
        Assert.Contains("Optimal: 0 moves", watch.NextResult());
        Assert.Equal(130, watch.End());
    }

    [Fact]
    public void Files_that_are_missing_joined_or_matched_by_a_wildcard_are_followed()
    {
        folder.Write("a/route_1.csv", Routes);
        const string Joined = "instance shop from \"a/route_*.csv\" { join \"parts.csv\" on \"part\" }\n"
            + "model m { cells 2; machines per cell 2; minimize moves }";
        using var watch = new RunningWatch(folder.Write("shop.cell", Joined), "--data-dir", folder.PathOf("later"));
        Assert.Contains("CF0001", watch.NextResult());

        folder.Write("later/parts.csv", "part,demand\nShaft,50\nPlate,60\nPin,7\n");
        Assert.Contains("Optimal: 0 moves", watch.NextResult());

        folder.Write("a/route_2.csv", "part,route\nPin,Saw > Drill\n");
        Assert.Contains("Optimal: 7 moves", watch.NextResult());
    }

    [Fact]
    public void A_save_during_a_solve_starts_it_again_and_its_result_is_never_shown()
    {
        folder.Write("plant.txt", PlantedPlant.Generate(80, 300, 8, noise: 0.8, seed: 1).ToIncidenceList());
        const string Hard = "instance a from \"plant.txt\"; model slow { cells 8; time limit 1h }";
        using var watch = new RunningWatch(folder.Write("shop.cell", Hard), "--threads", "1");
        watch.Until("slow: ");

        folder.Write("shop.cell", Shop);
        string shown = watch.NextResult();
        Assert.Contains("Shaft", shown);
        Assert.DoesNotContain("Feasible", shown);
    }

    [Theory]
    [InlineData("model m { cels 2 }", "did you mean")]
    [InlineData("model m { cells 9 }", "no layout exists")]
    public void An_error_leaves_the_last_good_reports_and_the_end_leaves_a_plain_page(string model, string message)
    {
        string page = folder.PathOf("shop.html"), table = folder.PathOf("shop.csv");
        using var watch = new RunningWatch(folder.Write("shop.cell", Shop), "--report", page, "--report", table);
        watch.NextResult();
        string[] good = [File.ReadAllText(page), File.ReadAllText(table)];

        folder.Write("shop.cell", Shop + model);
        Assert.Contains(message, watch.NextResult());
        Assert.Contains(message, File.ReadAllText(page + ".live.js"));
        Assert.Equal(good, new[] { File.ReadAllText(page), File.ReadAllText(table) });

        watch.End();
        Assert.Equal(4, Directory.GetFiles(folder.Root).Length);
        string ended = File.ReadAllText(page);
        Cell.Run("solve", folder.Write("shop.cell", Shop), "--report", page);
        Assert.Equal(Cell.Stable(File.ReadAllText(page)), Cell.Stable(ended));
        Assert.DoesNotContain("setInterval", ended);
    }

    [Fact]
    public void Without_any_result_no_file_is_left_or_changed()
    {
        string notes = folder.Write("notes.html", "<body>mine</body>"), page = folder.PathOf("new.html");
        using var watch = new RunningWatch(folder.PathOf("missing.cell"), "--report", page, "--report", notes);
        watch.NextResult();
        Assert.Contains("CF0001", File.ReadAllText(page + ".live.js"));

        watch.End();
        Assert.Equal([notes, folder.PathOf("routes.csv")], Directory.GetFiles(folder.Root).Order());
        Assert.Equal("<body>mine</body>", File.ReadAllText(notes));
    }
}
