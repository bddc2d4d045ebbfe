using System.CommandLine;
using System.CommandLine.Parsing;
using CellFormation.Data;
using CellFormation.Diagnostics;

namespace CellFormation.Cli.Commands;

/// <summary>Expands <c>*</c> and <c>?</c> in the names of input files, which Windows leaves to the program.</summary>
internal static class WildcardArguments
{
    private static readonly string[] InputOptions = ["--solution", "--names"];

    /// <summary>Replaces each pattern by its files. One that finds none is left for the command to report.</summary>
    public static string[] Expand(string[] arguments, ParseResult parsed, out string? fault)
    {
        List<string> expanded = [.. arguments];
        fault = null;
        foreach (var (pattern, takesSeveral) in InputNames(parsed.CommandResult))
        {
            int at = expanded.FindLastIndex(word => word == pattern);
            if (at < 0 || !Wildcard.IsIn(pattern) || File.Exists(pattern) || Wildcard.Expand(pattern) is not [_, ..] files)
            {
                continue;
            }

            if (files.Count > 1 && !takesSeveral)
            {
                fault ??= $"{Wording.Quote(pattern)} matches {files.Count} files, such as {Wording.Quote(files[0])} and "
                    + $"{Wording.Quote(files[1])}; name one of them";
            }

            // A file's name must not be taken for an option.
            expanded.RemoveAt(at);
            expanded.InsertRange(at, files.Select(file => file.StartsWith('-') ? Path.Combine(".", file) : file));
        }

        return [.. expanded];
    }

    private static IEnumerable<(string Name, bool TakesSeveral)> InputNames(CommandResult command) => command.Children
        .Where(child => child is ArgumentResult || (child is OptionResult option && InputOptions.Contains(option.Option.Name)))
        .SelectMany(child => child.Tokens, (child, token) =>
            (token.Value, child is ArgumentResult { Argument.Arity.MaximumNumberOfValues: > 1 }));
}
