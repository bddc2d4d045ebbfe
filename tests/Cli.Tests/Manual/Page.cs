using System.Text.RegularExpressions;

namespace CellFormation.Tests.Manual;

/// <summary>A fenced block. <paramref name="SavedAs"/> is set where the text before it ends in "as `name`:".</summary>
internal sealed record Block(string Language, string Text, string? SavedAs);

/// <summary>A page of the manual, or the README, by its path in the repository.</summary>
internal sealed partial class Page(string name)
{
    public static TheoryData<string> Names =>
    [
        "README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}"),
    ];

    public string Text { get; } = File.ReadAllText(Repository.PathOf(name));

    /// <summary>The text without its fenced blocks.</summary>
    public string Prose => Fence().Replace(Text, "");

    public IEnumerable<Block> Blocks => Fence().Matches(Text).Select(block => new Block(
        block.Groups["language"].Value,
        block.Groups["text"].Value,
        block.Groups["file"] is { Success: true } file ? file.Value : null));

    [GeneratedRegex(@"(as\s`(?<file>[^`\n]+)`:\n\n)?^ *```(?<language>\w*).*\n(?<text>(.*\n)*?) *```$", RegexOptions.Multiline)]
    private static partial Regex Fence();
}
