using System.CommandLine.Parsing;
using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PublicApiGenerator;

namespace CellFormation.Tests.Compatibility;

/// <summary>
/// The two promises: what worked with the last release keeps working, and its files open whole and give the same models.
/// <c>record.sh</c> made the results with that release itself. If a change fails these tests, mend it and not the files.
/// </summary>
public class LastReleaseTests
{
    private const string Release = "1.0.0";

    private static readonly string Folder = Repository.PathOf($"tests/Cli.Tests/Compatibility/Fixtures/{Release}");

    public static TheoryData<int, string> Commands
    {
        get
        {
            TheoryData<int, string> commands = [];
            Lines("commands.txt").Index().ToList().ForEach(line => commands.Add(line.Index + 1, line.Item));
            return commands;
        }
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_recorded_command_gives_the_same_result(int number, string command)
    {
        using var folder = CopyOfTheFiles();
        string[] words = [.. CommandLineParser.SplitCommandLine(command)];
        var outcome = Cell.Run([.. words.Select(word => word.Replace("DIR", folder.Root, StringComparison.Ordinal))]);

        int exitCode = int.Parse(Lines("results/exit-codes.txt")[number - 1], CultureInfo.InvariantCulture);
        Assert.True(exitCode == outcome.ExitCode, $"exit code {outcome.ExitCode}, not {exitCode}: {outcome.Error}");
        if (words.Contains("--json"))
        {
            var recorded = JsonNode.Parse(Lines($"results/{number:D2}.json").Single());
            Assert.Empty(new ResultComparison(mayTie: words[0] == "solve").Differences(recorded, JsonNode.Parse(outcome.Out)));
        }
        else if (words[0] == "export")
        {
            string Digest(string file) => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(folder.PathOf(file))));
            string[] recorded = Lines($"results/{number:D2}.sha256");
            Assert.NotEmpty(recorded);
            Assert.Equal(recorded, recorded.Select(line => line.Split("  ")[1]).Select(file => $"{Digest(file)}  {file}"));
        }
    }

    [Fact]
    public void Every_option_is_still_offered() => Assert.All(
        Lines("options.txt").Select(line => line.Split(' ')).GroupBy(words => words[0], words => words[1]),
        command => Assert.Empty(
            command.Except(Regex.Matches(Cell.Run(command.Key, "--help").Out, @"(?<=^  (-., )*)-[-\w?]+", RegexOptions.Multiline)
                .Select(match => match.Value))));

    [Theory]
    [InlineData("Compiler", typeof(Compilation))]
    [InlineData("Runtime", typeof(Solver))]
    public void Every_public_member_is_still_there(string library, Type sample)
    {
        var released = Declarations(Lines($"api-{library}.txt"));
        string api = sample.Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false });
        Assert.NotEmpty(released);
        Assert.Empty(released.Except(Declarations(api.ReplaceLineEndings("\n").Split('\n'))));
    }

    [Fact]
    public void The_version_has_risen_within_the_same_major_one()
    {
        var (now, then) = (Version.Parse(ChildProcess.Run(Cell.Program, ["--version"]).Out), Version.Parse(Release));
        Assert.True(now.Major == then.Major && now > then, $"{now} after {then}");
        Assert.Equal($"{now}", (string)JsonNode.Parse(File.ReadAllText(Repository.PathOf("grammar/package.json")))["version"]);
    }

    private static string[] Lines(string name) => File.ReadAllLines(Path.Combine(Folder, name));

    /// <summary>Each line after those that enclose it, so that a member which has moved to another type counts as lost.</summary>
    private static List<string> Declarations(string[] lines)
    {
        List<string> declarations = [], enclosing = [];
        foreach (string line in lines.Where(line => line.Trim() is not ("" or "{" or "}")))
        {
            int depth = line.TakeWhile(letter => letter == ' ').Count() / 4;
            enclosing = [.. enclosing.Take(depth), line.Trim()];
            declarations.Add(string.Join(" > ", enclosing));
        }

        return declarations;
    }

    private static TemporaryFolder CopyOfTheFiles()
    {
        // A solution that is older than its name map is not trusted, and a checkout gives the files any times.
        var (folder, time) = (new TemporaryFolder(), DateTime.UtcNow);
        foreach (string from in new[] { Path.Combine(Folder, "inputs"), Path.Combine(Folder, "outside") })
        {
            foreach (string path in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
            {
                File.SetLastWriteTimeUtc(folder.Write(Path.GetRelativePath(from, path), File.ReadAllBytes(path)), time);
            }
        }

        return folder;
    }
}
