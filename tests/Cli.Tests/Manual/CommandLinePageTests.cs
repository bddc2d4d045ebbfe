using System.Text.RegularExpressions;

namespace CellFormation.Tests.Manual;

public class CommandLinePageTests
{
    [Fact]
    public void The_page_names_every_command_and_option()
    {
        static IEnumerable<string> Listed(string help, string pattern) =>
            Regex.Matches(help, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value);

        string page = new Page("docs/command-line.md").Prose;
        var commands = Listed(Cell.Run("--help").Out.Split("Commands:")[1], @"^  (\w+)").ToList();
        var options = commands.SelectMany(command => Listed(Cell.Run(command, "--help").Out, @"^  (?:-., )*(--[\w-]+)"));
        Assert.Equal(commands.Order(), Listed(page, @"^\| `cell (\w+)").Distinct().Order());
        Assert.Equal(options.Distinct().Order(), Listed(page, @"[` ](--\w[\w-]*)").Distinct().Order());
    }
}
