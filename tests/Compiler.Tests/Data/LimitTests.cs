using System.IO.Compression;
using System.Reflection;
using System.Text.RegularExpressions;
using CellFormation.Diagnostics;

namespace CellFormation.Tests.Data;

public class LimitTests
{
    private const long LittleMemory = 20 << 20;

    [Fact]
    public void The_manual_states_every_limit()
    {
        var stated = Regex.Matches(File.ReadAllText(Repository.PathOf("docs/limits.md")), @"\| ([\d,]+)[^|]*<!-- (\w+) -->")
            .Select(row => (row.Groups[2].Value, row.Groups[1].Value));
        var limits = typeof(Limits).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(limit => (limit.Name, Wording.Number(Convert.ToDecimal(limit.GetValue(null), null))));
        Assert.Equal(limits.Order(), stated.Order());
    }

    [Theory]
    [InlineData("5 1000000000\n1 1\n", "parts")]
    [InlineData("99999999999999999999 5\n1 1\n", "machines")]
    public void A_header_that_claims_too_much_allocates_nothing(string text, string what) =>
        AssertRefused(() => Reading.Of(text), what);

    [Theory]
    [InlineData("large.csv", Limits.DataFileBytes)]
    [InlineData("large.cell", Limits.ScenarioBytes)]
    public void A_file_that_is_too_large_is_not_read(string name, long limit)
    {
        using var folder = new TemporaryFolder();
        using (var file = File.Create(folder.PathOf(name)))
        {
            file.SetLength(limit + 1);
        }

        AssertRefused(() => Reading.From(Compilation.FromFile(folder.PathOf(name))), "bytes in one file");
    }

    [Fact]
    public void A_workbook_that_unpacks_too_far_is_not_unpacked()
    {
        using var bytes = new MemoryStream();
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var entry = package.CreateEntry("xl/workbook.xml", CompressionLevel.Fastest).Open())
        {
            var zeros = new byte[1 << 20];
            for (long written = 0; written <= Limits.UnpackedWorkbookBytes; written += zeros.Length)
            {
                entry.Write(zeros);
            }
        }

        byte[] content = bytes.ToArray();
        AssertRefused(() => Reading.Of(content), "bytes in an unpacked workbook");
    }

    [Theory]
    [InlineData("part,machine", "A,M{0}", Limits.Machines, "machines")]
    [InlineData("part,plan,machine", "A,{0},Saw", Limits.PlansPerPart, "plans for part 'A'")]
    [InlineData("part,route", "A,1-{0}", Limits.PlansPerPart, "plans for part 'A'")]
    [InlineData(",P1,P2", "M{0},1,1", Limits.Machines, "machines")]
    public void A_table_may_reach_a_limit_but_not_pass_it(string header, string row, int limit, string what)
    {
        string Table(int rows) =>
            $"{header}\n{string.Join('\n', Enumerable.Range(1, rows).Select(number => row.Replace("{0}", $"{number}")))}";
        Assert.NotNull(Reading.Of(Table(limit)).Instance);
        Assert.StartsWith($"too many {what}:", Reading.Of(Table(limit + 1)).Only(5).Message);
    }

    [Fact]
    public void Too_many_parts_are_refused()
    {
        string rows = string.Join('\n', Enumerable.Range(0, Limits.Parts + 1_000).Select(part => $"{part},Saw"));
        Assert.StartsWith("too many parts:", Reading.Of($"part,machine\n{rows}").Only(5).Message);
    }

    [Fact]
    public void A_line_without_end_is_refused() =>
        Assert.Contains("characters in one line", Reading.Of(new string(',', Limits.RowCharacters + 1)).Only(5).Message);

    private static void AssertRefused(Func<Reading> read, string what)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.StartsWith($"too many {what}:", read().Only(5).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, LittleMemory);
    }
}
