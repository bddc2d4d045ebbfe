using static CellFormation.Tests.LanguageServer.EditingTests;

namespace CellFormation.Tests.LanguageServer;

public sealed class DataFileTests(RunningServer server) : IClassFixture<RunningServer>, IDisposable
{
    private const string Matrix = "Pin Cap\nSaw 1 0\nMill 0 1\n";
    private const string Text = "instance a from \"shop.txt\"\nmodel m { apart Saw, Mill }\n";

    private readonly TemporaryFolder folder = new();
    private readonly EditorClient editor = server.Editor;

    [Fact]
    public void Names_come_from_the_data_file()
    {
        string data = folder.Write("Büro #1/shop.txt", Matrix);
        Assert.Empty(editor.Open(folder.PathOf("Büro #1/a.cell"), Text));
        Assert.Equal(["Saw", "Mill"], Labels(editor.Feature("completion", "apart ")));
        Assert.Equal(["shop.txt"], Labels(editor.Feature("completion", "from \"")));
        Assert.Contains("`Cap`", (string)editor.Feature("hover", "Mill")["contents"]["value"]);
        Assert.Contains("2 machines, 2 parts", (string)editor.Feature("hover", "shop.t")["contents"]["value"]);
        Assert.Equal("\"shop.txt\"", editor.TextAt(editor.Feature("definition", "Mill")["range"]));
        Assert.Equal(Path.GetFullPath(data), new Uri((string)editor.Feature("definition", "shop.t")["uri"]).LocalPath);
        Assert.Equal(["CF0201"], Codes(editor.Replace("Mill", "Mil")));
    }

    [Fact]
    public void An_export_and_its_forecast_are_joined()
    {
        folder.Write("routings.csv", "Item;Op no;Work center\nPin;10;Saw\nPin;20;Paint booth\nCap;10;Mill\n");
        folder.Write("forecast.csv", "Item,Quantity\nPin,120\nCap,4\n");
        const string Plant = "instance a from \"routings.csv\" { demand from \"forecast.csv\" }\n";
        Assert.Empty(editor.Open(folder.PathOf("a.cell"), Plant + "model m { apart Saw, Mill; require plan 1 for Pin }"));
        Assert.Equal(["Mill", "Paint booth", "Saw"], Labels(editor.Feature("completion", "apart ")).Order());
        Assert.EndsWith("120\n\n- `Saw -> \"Paint booth\"`", (string)editor.Feature("hover", "Pin")["contents"]["value"]);

        editor.Replace("{ demand", "{ machine \"Work centr\"; demand");
        var fix = editor.Feature("codeAction", "centr").AsArray().Single();
        Assert.Empty(editor.ReplaceAll(editor.Applied(fix["edit"]["changes"][editor.Uri][0])));
    }

    [Fact]
    public void A_fault_in_the_data_shows_at_its_name_until_it_is_mended()
    {
        Assert.Equal(["CF0001"], Codes(editor.Open(folder.PathOf("a.cell"), Text)));
        Assert.Equal("\"shop.txt\"", editor.TextAt(editor.ReplaceAll("\n\n" + Text).Single()["range"]));

        folder.Write("shop.txt", "2 2\n1 1\n2 7\n");
        var fault = editor.ReplaceAll("# moved down\n" + Text).Single();
        Assert.Equal("\"shop.txt\"", editor.TextAt(fault["range"]));
        Assert.StartsWith("shop.txt:3:3: ", (string)fault["message"]);
        Assert.Equal(2, (int)fault["relatedInformation"][0]["location"]["range"]["start"]["line"]);

        folder.Write("shop.txt", Matrix);
        editor.Tell("workspace/didChangeWatchedFiles", new { changes = Array.Empty<object>() });
        Assert.Empty(editor.Diagnostics());
    }

    [Fact]
    public void A_changed_file_is_noticed_without_a_word_from_the_editor()
    {
        folder.Write("shop.txt", Matrix);
        Assert.Empty(editor.Open(folder.PathOf("a.cell"), Text));
        folder.Write("shop.txt", Matrix.Replace("Saw", "Shear", StringComparison.Ordinal));
        Assert.Equal(["CF0201"], Codes(editor.Diagnostics()));
    }

    [Fact]
    public void A_table_of_work_centers_is_followed_to_its_rows()
    {
        folder.Write("shop.txt", Matrix);
        string table = folder.Write("centers.csv", "Work Center,Machines\nSaw,1\nMill,3\n");
        const string Plant = "instance a from \"shop.txt\" { work centers from \"cent*.csv\" }\nmodel m { together Mill }";
        Assert.Empty(editor.Open(folder.PathOf("a.cell"), Plant));
        Assert.Contains("has 3 machines", (string)editor.Feature("hover", "Mill")["contents"]["value"]);
        var row = editor.Feature("definition", "Mill");
        Assert.Equal((table, 2), (new Uri((string)row["uri"]).LocalPath, (int)row["range"]["start"]["line"]));

        folder.Write("centers.csv", "Work Center,Machines\nSaw,1\nMill,0\n\n");
        var fault = editor.ReplaceAll(Plant).Single();
        Assert.Equal("\"cent*.csv\"", editor.TextAt(fault["range"]));
        Assert.StartsWith("centers.csv:3:", (string)fault["message"]);
    }

    [Fact]
    public void A_work_center_statement_keeps_its_place_and_offers_the_names_of_the_data()
    {
        folder.Write("shop.txt", Matrix);
        editor.Open(folder.PathOf("a.cell"), "instance a from \"shop.txt\" { work center Saw hours 9 }");
        Assert.Equal("Saw", editor.TextAt(editor.ReplaceAll("# moved down\n" + editor.Text).Single()["range"]));
        editor.Replace("hours 9", "hours 9: ");
        Assert.Equal(["Saw", "Mill"], Labels(editor.Feature("completion", "9: ")));
    }

    [Fact]
    public void A_file_with_the_same_size_and_time_is_not_read_again()
    {
        string data = folder.Write("shop.txt", Matrix);
        var written = new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        File.SetLastWriteTimeUtc(data, written);
        editor.Open(folder.PathOf("a.cell"), Text);
        folder.Write("shop.txt", Matrix.Replace("Saw", "Jig", StringComparison.Ordinal));
        File.SetLastWriteTimeUtc(data, written);
        Assert.Empty(editor.ReplaceAll("# typed\n" + Text));

        File.SetLastWriteTimeUtc(data, written.AddSeconds(1));
        Assert.Equal(["CF0201"], Codes(editor.ReplaceAll(Text)));
    }

    [Fact]
    public void A_long_list_of_names_narrows_as_the_name_is_typed()
    {
        var plant = PlantedPlant.Generate(machines: 20, parts: 3_000, cells: 2, noise: 0, seed: 1);
        folder.Write("shop.txt", plant.ToIncidenceList());
        editor.Open(folder.PathOf("a.cell"), "instance a from \"shop.txt\"\nmodel m { require plan 1 for P299");
        var list = editor.Feature("completion", "P299");
        Assert.True((bool)list["isIncomplete"]);
        Assert.Equal(["P299", .. Enumerable.Range(2990, 10).Select(number => $"P{number}")], Labels(list));
    }

    [Fact]
    public void There_can_be_a_second_data_folder()
    {
        folder.Write("data/shop.txt", Matrix);
        using var other = new EditorClient(Cell.Program, "--data-dir", folder.PathOf("data"));
        Assert.Empty(other.Open(folder.PathOf("a.cell"), Text));
    }

    // A document that stayed open would be checked again when its data is deleted.
    public void Dispose()
    {
        editor.Close();
        folder.Dispose();
    }
}
