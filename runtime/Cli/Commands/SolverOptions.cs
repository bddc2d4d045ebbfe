using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CellFormation.Backends;
using CellFormation.Diagnostics;

namespace CellFormation.Cli.Commands;

/// <summary>The options that say how to solve. They hold checked text, since any other type is compiled at each start.</summary>
internal sealed class SolverOptions
{
    private readonly Option<string?> backend = new("--solver")
    {
        HelpName = "scip|cp-sat|cbc",
        Description = "The OR-Tools back end, for formulations other than auto",
        CustomParser = ParseBackend,
    };

    private readonly Option<string?> threads = new("--threads")
    {
        HelpName = "N",
        Description = "How many cores to use; all by default",
        CustomParser = result => ParseNumber(result, "--threads", 1, SolveOptions.MostThreads),
    };

    private readonly Option<string?> seed = new("--seed")
    {
        HelpName = "N",
        Description = "A run that ends proven gives the same layout for the same seed",
        CustomParser = result => ParseNumber(result, "--seed", 0, int.MaxValue),
    };

    private readonly Option<string?> gap = new("--gap")
    {
        HelpName = "SHARE",
        Description = "Stop once the layout is proven this close to the best, as in 2% or 0.02",
        CustomParser = ParseGap,
    };

    private readonly Option<bool> log = new("--log")
    {
        Description = "Show which method found each layout and bound, and when",
    };

    public SolverOptions(Command command)
    {
        command.Add(backend);
        command.Add(threads);
        command.Add(seed);
        command.Add(gap);
        command.Add(log);
    }

    public bool WantsLog(ParseResult parsed) => parsed.GetValue(log);

    /// <summary>The options that are short for a model statement.</summary>
    public IEnumerable<string> Statements(ParseResult parsed) =>
        parsed.GetValue(gap) is { } share ? [$"gap {share}"] : [];

    public SolveOptions Read(ParseResult parsed) => new()
    {
        Backend = parsed.GetValue(backend) is { } name ? BackendOf(name) : null,
        Threads = parsed.GetValue(threads) is { } cores ? NumberOf(cores) : Environment.ProcessorCount,
        Seed = parsed.GetValue(seed) is { } given ? NumberOf(given) : 0,
    };

    private static int NumberOf(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static Backend BackendOf(string name) => Backends()[name];

    private static Dictionary<string, Backend> Backends() =>
        Enum.GetValues<Backend>().ToDictionary(backend => backend.Name(), StringComparer.OrdinalIgnoreCase);

    private static string? ParseBackend(ArgumentResult result)
    {
        string typed = result.Tokens[^1].Value;
        var known = Backends();
        if (known.ContainsKey(typed))
        {
            return typed;
        }

        result.AddError($"unknown solver {Wording.Quote(typed)}; choose {Wording.List(known.Keys, "or")}");
        return null;
    }

    /// <summary>The share, as the language spells it.</summary>
    private static string? ParseGap(ArgumentResult result)
    {
        string typed = result.Tokens[^1].Value.Trim();
        var (number, whole) = typed.EndsWith('%') ? (typed[..^1], 100) : (typed, 1);
        if (decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
            && value >= 0 && value <= whole)
        {
            // Rounding down to the decimals that the language takes can only make the proof closer.
            decimal share = Math.Round(Math.Abs(value) / whole, Limits.Decimals, MidpointRounding.ToZero);
            return share.ToString("0.######", CultureInfo.InvariantCulture);
        }

        result.AddError($"--gap takes a percentage such as 2%, or a share from 0 to 1, not {Wording.Quote(typed)}");
        return null;
    }

    private static string? ParseNumber(ArgumentResult result, string option, int least, int most)
    {
        string typed = result.Tokens[^1].Value;
        if (int.TryParse(typed, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && number >= least && number <= most)
        {
            return typed;
        }

        result.AddError($"{option} takes a whole number from {least} to {most}, not {Wording.Quote(typed)}");
        return null;
    }
}
