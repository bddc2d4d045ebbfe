using System.Text;
using System.Text.RegularExpressions;
using CellFormation.Tests.Diagnostics;

namespace CellFormation.Tests.Manual;

/// <summary>
/// The tables of <c>docs/diagnostics.md</c> follow from the catalogue and the fixtures. With <c>CELL_UPDATE_DOCS</c> set, the
/// test writes them. The row of a code that has no fixture is kept as it stands, so it can be worded in the page.
/// </summary>
public class DiagnosticsPageTests
{
    private const string Name = "docs/diagnostics.md";
    private const string TableHead = "| Code | Kind | Example | Hint |\n| --- | --- | --- | --- |\n";

    [Fact]
    public void The_page_lists_the_catalogue()
    {
        string page = new Page(Name).Text, expected = WithCurrentTables(page);
        if (Environment.GetEnvironmentVariable("CELL_UPDATE_DOCS") is { Length: > 0 })
        {
            File.WriteAllText(Repository.PathOf(Name), page = expected);
        }

        Assert.True(page == expected, $"To update {Name}, run: CELL_UPDATE_DOCS=1 dotnet test --filter DiagnosticsPage");
        Assert.DoesNotContain("| ? |", page);
        Assert.Equal(
            CatalogSource.Entries.Select(entry => entry.Code), Regex.Matches(page, @"(?<=\n\| )CF\d+").Select(m => m.Value));
    }

    /// <summary>Each table follows a heading that names its codes, as in <c>## CF02xx</c>.</summary>
    private static string WithCurrentTables(string page) => Regex.Replace(page, @"(## (CF\d\d)xx.*\n\n)(\|.*\n)*", section =>
        CatalogSource.Entries.Where(entry => entry.Code.StartsWith(section.Groups[2].Value, StringComparison.Ordinal))
            .Aggregate(new StringBuilder(section.Groups[1].Value + TableHead), (table, entry) => table.Append(Row(entry, page)))
            .ToString());

    private static string Row(CatalogEntry entry, string page)
    {
        string start = $"| {entry.Code} | {entry.Severity} | ";
        string pinned = Path.Combine(FixtureTests.Folder, $"{entry.Code}.verified.txt");
        if (!File.Exists(pinned))
        {
            return Regex.Match(page, $"{Regex.Escape(start)}.*\n") is { Success: true } kept ? kept.Value : $"{start}? | |\n";
        }

        var shown = Regex.Match(File.ReadAllText(pinned), $@" {entry.Code}: (.*)\n(?:  hint: (.*)\n| .*\n)*");
        return $"{start}{Escape(shown.Groups[1].Value)} | {Escape(shown.Groups[2].Value)} |\n";
    }

    private static string Escape(string text) => Regex.Replace(text, @"[\\|*_`\[]|<(?=\w)", @"\$0");
}
