using System.Diagnostics;
using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class StartupSuite : ISuite
{
    private const int Rounds = 21;

    private const string EmptyProject = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
          </PropertyGroup>
        </Project>
        """;

    public string Name => "startup";

    public string Description => "Whole runs of 'cell check' and 'cell solve' on a small example, beside an empty .NET program";

    public bool Run(string[] arguments)
    {
        using var folder = new TemporaryFolder();
        string example = Repository.PathOf("examples/workshop.cell");
        Contender empty = new("An empty .NET program", PublishEmptyProgram(folder), []);
        Contender check = new("`cell check`", Tool.Program, ["check", example]);
        Contender solve = new("`cell solve`", Tool.Program, ["solve", example]);
        List<Contender> all = [empty, check, solve];

        // They take turns, so that a busy moment slows all of them alike.
        for (int round = 0; round < Rounds; round++)
        {
            all.ForEach(contender => contender.RunOnce());
        }

        double Ratio(Contender contender) => contender.Median / empty.Median;
        bool Target(Contender contender, int most) => Markdown.Target(
            Ratio(contender) <= most, $"{contender.Name} takes {Ratio(contender):F1} times as long (target {most})");

        Markdown.Header("Program", $"Median of {Rounds} runs (ms)", "Ratio");
        all.ForEach(contender => Markdown.Row(contender.Name, $"{contender.Median:F0}", $"{Ratio(contender):F1}"));
        Console.WriteLine();
        return Target(check, 4) & Target(solve, 8);
    }

    private static string PublishEmptyProgram(TemporaryFolder folder)
    {
        folder.Write("Program.cs", "return 0;");
        string project = folder.Write("empty.csproj", EmptyProject);
        var outcome = ChildProcess.Run("dotnet", ["publish", project, "-c", "Release", "-o", folder.PathOf("out")]);
        return outcome.ExitCode == 0 ? folder.PathOf("out/empty") : throw new InvalidOperationException(outcome.Out);
    }

    private sealed record Contender(string Name, string Program, string[] Arguments)
    {
        private readonly List<double> milliseconds = [];

        public double Median => milliseconds.Order().ElementAt(milliseconds.Count / 2);

        public void RunOnce()
        {
            var clock = Stopwatch.StartNew();
            var outcome = ChildProcess.Run(Program, Arguments);
            milliseconds.Add(
                outcome.ExitCode == 0 ? clock.Elapsed.TotalMilliseconds : throw new InvalidOperationException(outcome.Error));
        }
    }
}
