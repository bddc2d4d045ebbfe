using System.CommandLine;
using CellFormation.Diagnostics;

namespace CellFormation.Cli.Commands;

/// <summary>Picks the one thing to say about a wrong command line.</summary>
internal static class UsageFault
{
    public static string? Find(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.Action is { ClearsParseErrors: true })
        {
            return null;
        }

        // The parser takes an unknown option for a file name, and then objects to the real file.
        var arguments = parsed.Tokens.TakeWhile(token => token.Value != "--").Select(token => token.Value);
        var files = command.Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? []);
        var loose = parsed.UnmatchedTokens.Concat(files.Select(token => token.Value));
        if (loose.FirstOrDefault(word => word.Length > 1 && word[0] == '-' && arguments.Contains(word)) is { } option)
        {
            return Unknown("option", option, command.Options.Select(known => known.Name));
        }

        if (files.Any(file => file.Value.Length == 0))
        {
            return "the file name is empty";
        }

        return command is RootCommand && parsed.UnmatchedTokens is [var word, ..]
            ? Unknown("command", word, command.Subcommands.Select(known => known.Name))
            : parsed.Errors is [var first, ..] ? first.Message : null;
    }

    public static string CommandName(ParseResult parsed) =>
        parsed.CommandResult.Command is RootCommand ? "cell" : $"cell {parsed.CommandResult.Command.Name}";

    private static string Unknown(string kind, string typed, IEnumerable<string> known) =>
        $"unknown {kind} {Wording.Quote(typed)}"
        + (Spelling.Closest(typed, known) is { } meant ? $"; did you mean '{meant}'?" : "");
}
