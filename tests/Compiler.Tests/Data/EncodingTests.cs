using System.Globalization;
using System.Text;

namespace CellFormation.Tests.Data;

public class EncodingTests
{
    public static TheoryData<string, bool, string> Encodings => new()
    {
        { "utf-8", true, "Fräse" }, { "utf-8", false, "旋盤" }, { "utf-16", true, "Fräse" }, { "utf-16", false, "Fräse" },
        { "utf-16BE", true, "Fräse" }, { "utf-16BE", false, "Fräse" }, { "utf-32", true, "Fräse" },
        { "windows-1252", false, "Größe € ³" },
        { "windows-1250", false, "Piła taśmowa" }, { "windows-1254", false, "Taşlama" },
        { "windows-1251", false, "Токарный станок" },
        { "shift_jis", false, "フライス盤とマシニングセンタ" },
    };

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Data_and_scenarios_are_read_in_any_usual_encoding(string name, bool hasMark, string machine)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] Encode(string text) => [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(text)];
        Reading.Of(Encode($"part\tmachine\r\nA\t{machine}\r\n")).Is($"A: {machine}");

        using var folder = new TemporaryFolder();
        string path = folder.Write("shop.cell", Encode($"instance shop {{\r  part A: \"{machine}\"\r}}\r"));
        Reading.From(Compilation.FromFile(path)).Is($"A: {machine}");
    }

    [Fact]
    public void Typographic_quotes_in_a_code_page_close_a_name()
    {
        using var folder = new TemporaryFolder();
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(1252)
            .GetBytes("instance shop { part „A 1“: “Big saw”, ‘Old mill’ }");
        Reading.From(Compilation.FromFile(folder.Write("shop.cell", bytes))).Is("A 1: Big saw,Old mill");
    }

    [Fact]
    public void A_name_is_one_however_its_accents_are_stored()
    {
        byte[] mixed = [.. "part,machine\nA,Säge\nB,Sa\u0308ge\nC,S"u8, 0xE4, .. "ge\n"u8];
        Reading.Of(mixed).Is("A: Säge; B: Säge; C: Säge");
        var scenario = Compilation.FromText("instance shop { machines \"Säge 1\"; part A: \"Sa\u0308ge\u00A01\" }");
        Reading.From(scenario).Is("A: Säge 1");
        Reading.Of("part,machine\nA,Saw"u8.ToArray(), name: "Sa\u0308ge.csv").Is("A: Saw");
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_culture_changes_nothing(string culture)
    {
        const string Text =
            "ITEM;POSITION;MACHINE ID;QUANTITY\nPIN;1,75;MILL;1.200,5\npin;1,25;Drill;\npin;2;mill;\nRing;1;DRILL;7\nTOTAL;;;1\n";
        var (before, expected) = (CultureInfo.CurrentCulture, Reading.Of(Text));
        try
        {
            CultureInfo.CurrentCulture = new(culture);
            var reading = Reading.Of(Text);
            reading.Is("PIN*1200.5: Drill>MILL>MILL; Ring*7: Drill", "317");
            Assert.Equal(expected.Diagnostics.Select(found => found.Message), reading.Diagnostics.Select(found => found.Message));
            Reading.Of(OperationTableTests.Clean).Is(OperationTableTests.Shop);
            Reading.Of(WorkbookTests.OldFormat, "demand from FORECAST", name: "data.xls")
                .Is("4711*1200.5: Saw>Fräse; 815*40: Lathe");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
