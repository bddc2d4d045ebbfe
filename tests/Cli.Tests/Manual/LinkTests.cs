using System.Text.RegularExpressions;

namespace CellFormation.Tests.Manual;

public class LinkTests
{
    [Theory]
    [MemberData(nameof(Page.Names), MemberType = typeof(Page))]
    public void Every_link_into_the_repository_leads_somewhere(string name) =>
        Assert.All(Regex.Matches(new Page(name).Prose, @"\]\(([^:)#]*)(?:#([^)]+))?\)"), link =>
        {
            string target = link.Groups[1].Length == 0 ? name : Path.Combine(Path.GetDirectoryName(name), link.Groups[1].Value);
            Assert.True(Path.Exists(Repository.PathOf(target)), $"There is no {target}.");
            if (link.Groups[2].Success)
            {
                Assert.Contains(link.Groups[2].Value, Anchors(new(target)));
            }
        });

    private static IEnumerable<string> Anchors(Page page) => Regex.Matches(page.Prose, "^#+ (.*)", RegexOptions.Multiline)
        .Select(heading => Regex.Replace(heading.Groups[1].Value, @"[^\w -]", "").Replace(' ', '-').ToLowerInvariant());
}
