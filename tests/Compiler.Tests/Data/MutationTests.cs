using System.IO.Compression;
using System.Text;
using CsCheck;

namespace CellFormation.Tests.Data;

/// <summary>Any damage to a data file ends in a shop or in a diagnostic that can be shown.</summary>
public class MutationTests
{
    private static readonly string[] Pieces =
    [
        "", "", ",", ";", "\t", " ", "  ", "\n", "\n\n", "\r", "\"", "|", "-", "->", "#", ".", "0", "1", "2", "x", "-1",
        "99999999999", "1e30", "1,5", "part", "machine", "route", "plan", "demand", "Total", "Op 1", "2025-01-31", "sep=",
        "=\"", "[", "]", "(", ":", "ä", "\uFFFF", "٣",
    ];

    private static readonly string[] Mappings =
    [
        "", "", "", "", "rows parts", "rows machines", "part \"column A\"; machine \"column B\"",
        "part \"column B\"; route \"column C\"", "sequence rows", "demand none; plan none", "machine none",
        "demand \"column C\"", "part part", "demand from \"data.csv\"", "time in min", "where \"column A\" != A",
        "join \"data.csv\" on \"column B\"", "work centers from \"data.csv\"", "alternatives by sequence", "separator \":\"",
    ];

    private static readonly Gen<(double At, int Removed, string Inserted)[]> Edits =
        Gen.Select(Gen.Double.Unit, Any(0, 0, 1, 1, 2, 5, 20), Any(Pieces)).Array[1, 6];

    [Theory]
    [InlineData("# sizes\n3 4\n1 1 3\n2 2 3\n3 1 4\n")]
    [InlineData("3 4\n1 0 1 0\n0 1 1 0\n1 0 0 1\n")]
    [InlineData("Title\n,P1,P2,P3,Total\nM1,1,,x,2\nM2,,1,1,2\nDemand,5,6,7,\n")]
    [InlineData("Part;Plan;M1;M2;M3;Demand\nA;1;1,3;2;;5\n;2;;1;2;\nB;1;2;;1;6\n")]
    [InlineData("part,plan,op,machine,demand\nA,x,10,Saw,\"1,200\"\n,,20,Mill,\nB,y,10,Saw,4\nTotal,,,,9\n")]
    [InlineData("Case\tResource\tStart\nA\tSaw\t01/02/2025 08:00\nA\tMill\t13/02/2025 09:00\n")]
    [InlineData("Part no   Op   Work center\nShaft     10   Saw\n          20   Lathe\n")]
    [InlineData("part,route,demand\nA,\"1,4,8\",5\nB,Saw -> Mill | A-B,6\nC,CNC-1-CNC-2,7\n")]
    [InlineData("Part,Operations,,,Qty\n,1,2,3,\nA,Saw,Mill,Drill,5\nB,4,0,0,6\n")]
    [InlineData("3 3\n0 5 2 7\n2 4 0 6\n0 9 1 8\n")]
    [InlineData("2 3 1.5\n2 2 1 5 2 7 1 3 1\n1 1 2 4\n")]
    [InlineData("M = 2;\nA = [[1,0,1],\n[0,1,1]];\nparam b: 1 2 :=\n1 1 0\n2 0 1;\n")]
    [InlineData("part,op,machine,lot size,Run (s),Setup,Unit\nA,1,[1 2],5,[3 4],1:30,h\nA,2,3,,2.5,,\nB,1,2|3,9,1,4,min\n")]
    [InlineData("case,lifecycle,timestamp,resource\n1,start,2025-01-31 08:00:00,Saw\n1,complete,2025-01-31 09:00:00,Saw\n")]
    public void Damaged_text(string text) => Try(100, Gen.Select(Edits, Any(Mappings)), sample =>
        Reading.Of(Damage(text, sample.Item1), sample.Item2));

    [Fact]
    public void Damaged_parts_of_a_workbook()
    {
        byte[] workbook = WorkbookTests.Build(book => WorkbookTests
            .Add(book, "Data", [["Part", "Op", "Machine", "Qty"], [4711, 10, "Saw", 1.5],
                [null, 20, "Mill", new DateTime(2025, 1, 31)]])
            .Range("A2:A3").Merge());
        string[] parts = ["xl/worksheets/sheet1.xml", "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/workbook.xml",
            "xl/styles.xml"];
        Try(100, Gen.Select(Edits, Any(parts)), sample =>
        {
            using var bytes = new MemoryStream();
            bytes.Write(workbook);
            using (var package = new ZipArchive(bytes, ZipArchiveMode.Update))
            using (var part = package.GetEntry(sample.Item2).Open())
            {
                string damaged = DamageValues(new StreamReader(part).ReadToEnd(), sample.Item1);
                part.SetLength(0);
                part.Write(Encoding.UTF8.GetBytes(damaged));
            }

            return Reading.Of(bytes.ToArray());
        });
    }

    [Theory]
    [InlineData("xls")]
    [InlineData("xlsx")]
    [InlineData("utf-16")]
    public void Damaged_bytes(string kind)
    {
        byte[] whole = kind switch
        {
            "xls" => WorkbookTests.OldFormat,
            "xlsx" => WorkbookTests.Build(book => WorkbookTests.Add(book, "Data", [["Part", "Machine"], ["A", "Saw"]])),
            _ => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(OperationTableTests.Clean)],
        };
        Try(150, Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Byte).Array[1, 8], changes =>
        {
            byte[] damaged = [.. whole];
            Array.ForEach(changes, change => damaged[change.Item1] = change.Item2);
            return Reading.Of(damaged);
        });
    }

    private static Gen<T> Any<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static string Damage(string text, (double At, int Removed, string Inserted)[] edits) =>
        edits.Aggregate(text, (damaged, edit) =>
    {
        int at = (int)(edit.At * damaged.Length);
        return damaged[..at] + edit.Inserted + damaged[Math.Min(damaged.Length, at + edit.Removed)..];
    });

    // Damage between the tags and quotes leaves XML that the library reads on.
    private static string DamageValues(string xml, (double At, int Removed, string Inserted)[] edits) =>
        edits.Aggregate(xml, (damaged, edit) =>
    {
        int at = damaged.IndexOfAny(['"', '>'], damaged.Length / 3 + (int)(edit.At * damaged.Length / 2)) + 1;
        return damaged.Insert(at, edit.Inserted);
    });

    private static void Try<T>(int quick, Gen<T> inputs, Func<T, Reading> read)
    {
        foreach (int seed in RandomProblems.Seeds(quick))
        {
            var input = inputs.Generate(new PCG(1, (ulong)seed), null, out _);
            var fault = Record.Exception(() =>
            {
                var reading = read(input);
                Assert.True(reading.Instance is not null || reading.Diagnostics.Any(found => found.Severity == Severity.Error));
                Assert.All(reading.Diagnostics, found => Assert.InRange(found.Span.End, 0, found.Span.Source.Text.Length));
                Assert.NotEmpty(reading.Shop);
            });
            Assert.True(fault is null, $"seed {seed}, {Check.Print(input)}: {fault}");
        }
    }
}
