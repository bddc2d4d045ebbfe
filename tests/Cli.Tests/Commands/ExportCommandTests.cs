using System.IO.Compression;
using CellFormation.Cli.Commands;

namespace CellFormation.Tests.Commands;

public sealed class ExportCommandTests : IDisposable
{
    private const string Old = "the export of yesterday";

    private readonly TemporaryFolder folder = new();
    private readonly string scenario;

    public ExportCommandTests() => scenario = folder.Write("shop.cell", Scenario.Shop + "model base { cells 2; formulation ql }");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_path_may_have_spaces_and_accents()
    {
        string path = folder.Write("Übergabe à part/plan é 1.lp", Old);
        Assert.Equal(0, Export(path).ExitCode);
        Assert.Contains("x_Paint_booth_2", File.ReadAllText(path));
        Assert.Contains("""["x_Paint_booth_2", "x", "Paint booth", "2"]""", File.ReadAllText($"{path}.names.json"));
    }

    [Fact]
    public void A_gzipped_export_holds_the_plain_one_and_is_the_same_each_time()
    {
        Array.ForEach(["a.mps", "a.mps.gz", "b.gz"], name => Export(folder.PathOf(name)));
        using var unzipped = new StreamReader(new GZipStream(File.OpenRead(folder.PathOf("b.gz")), CompressionMode.Decompress));
        Assert.Equal(File.ReadAllText(folder.PathOf("a.mps")), unzipped.ReadToEnd());
        Assert.Equal(File.ReadAllBytes(folder.PathOf("a.mps.gz")), File.ReadAllBytes(folder.PathOf("b.gz")));
    }

    [FactNeeding("cbc")]
    public void A_sweep_gives_a_file_for_each_possible_run_and_a_solution_finds_its_own()
    {
        const string Sweep = "sweep cells 5..3";
        Assert.Equal(0, Export(folder.PathOf("runs"), "--set", Sweep, "--format", "lp").ExitCode);
        Assert.Equal(
            ["base_cells_3.lp", "base_cells_3.lp.names.json", "base_cells_4.lp", "base_cells_4.lp.names.json"], Files("runs"));

        ChildProcess.Run("cbc", ["base_cells_3.lp", "solve", "solution", "base_cells_3.sol"], folder.PathOf("runs"));
        var outcome = Cell.Run(
            "evaluate", scenario, "--set", Sweep, "--solution", folder.PathOf("runs/base_cells_3.sol"), "--json");
        Assert.Equal("optimal", outcome.Verdict().Status);
        Assert.Equal(3, outcome.Json().GetProperty("runs")[0].GetProperty("cells").GetArrayLength());
    }

    [Fact]
    public void Exporting_the_same_model_again_keeps_the_date_of_its_map()
    {
        var earlier = new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        string path = folder.PathOf("a.mps"), map = $"{path}.names.json";
        Export(path);
        File.SetLastWriteTimeUtc(map, earlier);
        Export(path);
        Assert.Equal(earlier, File.GetLastWriteTimeUtc(map));
        Export(path, "--set", "machines per cell 2..4");
        Assert.NotEqual(earlier, File.GetLastWriteTimeUtc(map));
    }

    [Theory]
    [InlineData(2, "cannot tell the format", "a.xlsx")]
    [InlineData(2, "does not fit the name", "a.mps", "--format", "lp")]
    [InlineData(2, "unknown format 'nl'", "a.mps", "--format", "nl")]
    [InlineData(2, "-o must be a folder", "a.mps", "--set", "sweep cells 2..3")]
    [InlineData(1, "error CF0401", "a.mps", "--set", "maximize efficacy")]
    [InlineData(3, "cells 9", "a.mps", "--set", "cells 9")]
    public void A_refused_export_leaves_the_file_as_it_was(int exitCode, string message, string name, params string[] options)
    {
        var outcome = Export(folder.Write($"out/{name}", Old), options);
        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
        AssertUntouched(name);
    }

    [Fact]
    public void A_model_past_the_size_limit_is_refused_before_it_is_built()
    {
        string data = folder.Write("plant.txt", PlantedPlant.Generate(200, 5_000, 20, noise: 0, seed: 1).ToIncidenceList());
        var outcome = Cell.Run("export", data, "--set", "cells 20; formulation kusiak", "-o", folder.Write("out/a.mps", Old));
        Assert.Contains("error CF0402", outcome.Error);
        AssertUntouched("a.mps");
    }

    [Fact]
    public void An_interrupted_export_leaves_the_file_as_it_was()
    {
        var host = new Host(new(TextWriter.Null), new(TextWriter.Null), new CancellationToken(canceled: true));
        Assert.Equal(130, CommandLine.Run(["export", scenario, "-o", folder.Write("out/a.mps", Old)], host));
        AssertUntouched("a.mps");
    }

    [Fact]
    public void An_export_whose_map_cannot_be_written_leaves_the_file_as_it_was()
    {
        string path = folder.Write("out/a.mps", Old);
        Directory.CreateDirectory($"{path}.names.json");
        Assert.Contains("a.mps.names.json': it is a folder", Export(path).Error);
        AssertUntouched("a.mps");
    }

    // A limit on the size of files fails a write halfway, as a full disk does. The runtime's own code pages must not count.
    [TheoryNeeding("sh")]
    [InlineData("a.mps")]
    [InlineData("a.mps.gz")]
    public void A_full_disk_leaves_the_file_as_it_was(string name)
    {
        string path = folder.Write($"out/{name}", Old);
        var outcome = ChildProcess.Run(
            "sh",
            ["-c", "trap '' XFSZ; ulimit -f 1; exec \"$@\"", "sh", Cell.Program, "export", scenario, "-o", path],
            environment: new Dictionary<string, string> { ["DOTNET_EnableWriteXorExecute"] = "0" });
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("error CF0701", outcome.Error);
        AssertUntouched(name);
    }

    [FactNeeding("mkfifo")]
    public void A_pipe_is_not_replaced_by_a_file()
    {
        ChildProcess.Run("mkfifo", [folder.PathOf("a.mps")]);
        Assert.Contains("it is not an ordinary file", Export(folder.PathOf("a.mps")).Error);
    }

    [FactNeeding("chmod", "setpriv")]
    public void A_read_only_folder_is_reported()
    {
        // Root may write anywhere, unless it gives that up.
        string[] command = [Cell.Program, "export", scenario, "-o", folder.Write("out/a.mps", Old)];
        ChildProcess.Run("chmod", ["a-w", folder.PathOf("out")]);
        var outcome = ChildProcess.Run(
            "setpriv", Environment.IsPrivilegedProcess ? ["--bounding-set=-dac_override", .. command] : command);
        ChildProcess.Run("chmod", ["u+w", folder.PathOf("out")]);
        Assert.Contains("a.mps': permission denied", outcome.Error);
        AssertUntouched("a.mps");
    }

    private Outcome Export(string path, params string[] options) => Cell.Run(["export", scenario, "-o", path, .. options]);

    private string[] Files(string subfolder) =>
        [.. Directory.GetFiles(folder.PathOf(subfolder)).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    private void AssertUntouched(string name)
    {
        Assert.Equal([name], Files("out"));
        Assert.Equal(Old, File.ReadAllText(folder.PathOf($"out/{name}")));
    }
}
