using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CellFormation.Backends;
using CellFormation.Diagnostics;

namespace CellFormation.Cli.Commands;

/// <summary>The options that say how to solve.</summary>
internal sealed class SolverOptions
{
    private readonly Option<Backend?> backend = new("--solver")
    {
        HelpName = "scip|cp-sat|cbc",
        Description = "The OR-Tools back end, for formulations other than auto",
        CustomParser = ParseBackend,
    };

    private readonly Option<int> threads = new("--threads")
    {
        HelpName = "N",
        Description = "How many cores to use; all by default",
        CustomParser = result => ParseNumber(result, "--threads", 1, SolveOptions.MostThreads),
    };

    private readonly Option<int> seed = new("--seed")
    {
        HelpName = "N",
        Description = "A run that ends proven gives the same layout for the same seed",
        CustomParser = result => ParseNumber(result, "--seed", 0, int.MaxValue),
    };

    public SolverOptions(Command command)
    {
        command.Add(backend);
        command.Add(threads);
        command.Add(seed);
    }

    public SolveOptions Read(ParseResult parsed) => new()
    {
        Backend = parsed.GetValue(backend),
        Threads = parsed.GetValue(threads) is > 0 and var given ? given : Environment.ProcessorCount,
        Seed = parsed.GetValue(seed),
    };

    private static Backend? ParseBackend(ArgumentResult result)
    {
        string typed = result.Tokens[^1].Value;
        var known = Enum.GetValues<Backend>().ToDictionary(backend => backend.Name(), StringComparer.OrdinalIgnoreCase);
        if (known.TryGetValue(typed, out var chosen))
        {
            return chosen;
        }

        result.AddError($"unknown solver {Wording.Quote(typed)}; choose {Wording.List(known.Keys, "or")}");
        return null;
    }

    private static int ParseNumber(ArgumentResult result, string option, int least, int most)
    {
        string typed = result.Tokens[^1].Value;
        if (int.TryParse(typed, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && number >= least && number <= most)
        {
            return number;
        }

        result.AddError($"{option} takes a whole number from {least} to {most}, not {Wording.Quote(typed)}");
        return 0;
    }
}
