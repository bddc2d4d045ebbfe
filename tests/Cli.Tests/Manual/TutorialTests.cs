namespace CellFormation.Tests.Manual;

public class TutorialTests
{
    /// <summary>Saves the page's files, types its commands into a shell, and looks for the output that it shows.</summary>
    [FactNeeding("sh")]
    public void The_tutorial_works_word_for_word()
    {
        using var folder = new TemporaryFolder();
        var blocks = new Page("docs/tutorial.md").Blocks.ToList();
        string output = "";
        foreach (var (index, block) in blocks.Index())
        {
            if (block.SavedAs is { } name)
            {
                folder.Write(name, block.Text);
            }
            else if (block.Language == "sh")
            {
                var outcome = Type(block.Text, folder);
                bool showsError = blocks.ElementAtOrDefault(index + 1)?.Text.Contains(": error CF") == true;
                Assert.True(outcome.ExitCode == (showsError ? 3 : 0), block.Text + outcome.Out);
                output = Cell.Stable(outcome.Out);
            }
            else
            {
                Assert.All(Cell.Stable(block.Text).Split("…\n"), excerpt => Assert.Contains(excerpt, output));
            }
        }

        Assert.Contains("Manifold", File.ReadAllText(folder.PathOf("cells.html")));
    }

    private static Outcome Type(string command, TemporaryFolder folder)
    {
        string path = Path.GetDirectoryName(Cell.Program) + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
        return ChildProcess.Run(
            "sh", ["-ec", $"exec 2>&1\n{command}"], folder.Root, new Dictionary<string, string> { ["PATH"] = path });
    }
}
