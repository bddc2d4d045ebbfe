using System.IO.Compression;
using System.Text;

namespace CellFormation.Tests.Solutions;

/// <summary>Users keep exports, maps and solutions. If a change fails these tests, mend the change and not the files.</summary>
public sealed class StoredExportTests : IDisposable
{
    private readonly StoredExport stored = new();

    public void Dispose() => stored.Dispose();

    [Theory]
    [MemberData(nameof(StoredExport.Solutions), MemberType = typeof(StoredExport))]
    public void A_stored_solution_opens_and_is_optimal_only_if_its_file_says_so(string name)
    {
        var outcome = stored.Evaluate(StoredExport.Read(name));
        Assert.Equal((name is "gurobi.sol" or "lp_solve.sol" ? "feasible" : "optimal", 1), outcome.Verdict());
        Assert.Equal("", outcome.Error);
    }

    [Theory]
    [MemberData(nameof(StoredExport.Solutions), MemberType = typeof(StoredExport))]
    public void Windows_line_ends_and_a_byte_order_mark_change_nothing(string name) => Assert.Equal(
        stored.Evaluate(StoredExport.Read(name)).Verdict(),
        stored.Evaluate("\uFEFF" + StoredExport.Read(name).ReplaceLineEndings("\r\n")).Verdict());

    [Fact]
    public void A_gzipped_solution_opens_unless_it_is_cut()
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionMode.Compress))
        {
            zip.Write(Encoding.UTF8.GetBytes(StoredExport.Read("cbc.sol")));
        }

        Outcome Evaluate(byte[] bytes)
        {
            string path = stored.WriteSolution("") + ".gz";
            File.WriteAllBytes(path, bytes);
            return Cell.Run("evaluate", stored.Scenario, "--solution", path, "--json");
        }

        Assert.Equal(("optimal", 1), Evaluate(packed.ToArray()).Verdict());
        Assert.Contains("error CF0602", Evaluate(packed.ToArray()[..^12]).Error);
    }

    [Theory]
    [InlineData("cbc.sol")]
    [InlineData("glpk.sol")]
    public void The_map_finds_each_column_after_the_machines_change_their_order_or_case(string name)
    {
        static List<string> Cells(Outcome outcome) =>
        [
            .. outcome.Json().GetProperty("runs")[0].GetProperty("cells").EnumerateArray()
                .Select(cell => cell.GetProperty("machines").EnumerateArray()
                    .Select(machine => machine.ToString().ToUpperInvariant()))
                .Select(machines => string.Join('+', machines.Order(StringComparer.Ordinal))).Order(StringComparer.Ordinal),
        ];

        var before = Cells(stored.Evaluate(StoredExport.Read(name)));
        File.WriteAllText(stored.Scenario, StoredExport.Read("shop.cell")
            .Replace("machines Saw, \"Fräse 1\", \"Fräse-1\", end", "machines \"Fräse-1\", SAW, end, \"Fräse 1\""));
        var after = stored.Evaluate(StoredExport.Read(name));
        Assert.Equal(("feasible", 1), after.Verdict());
        Assert.Equal(before, Cells(after));
    }
}
