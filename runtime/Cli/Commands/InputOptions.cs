using System.CommandLine;
using CellFormation.Export;
using CellFormation.Syntax;

namespace CellFormation.Cli.Commands;

/// <summary>FILE, and the options that say which of its models to take and how to change them.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A .cell file, or a data file, which gets one model with the defaults",
    };

    private readonly Option<string[]> models = new("--model")
    {
        HelpName = "NAME",
        Description = "Take only this model; repeatable",
    };

    private readonly Option<string[]> statements = new("--set")
    {
        HelpName = "STATEMENTS",
        Description = "Model statements, applied last, as in \"cells 4; machines per cell 2..6\"; repeatable",
    };

    private readonly Option<string> formulation = new("--formulation")
    {
        HelpName = "NAME",
        Description = "Short for --set \"formulation NAME\"",
    };

    private readonly Option<string> timeLimit = new("--time-limit")
    {
        HelpName = "TIME",
        Description = "Per run, as in 30s or 5min; a bare number is seconds",
    };

    private readonly Option<string> dataFolder = DataFolderOption();

    public InputOptions(Command command)
    {
        command.Add(file);
        foreach (var option in new Option[] { models, statements, formulation, timeLimit, dataFolder })
        {
            command.Add(option);
        }
    }

    public static Option<string> DataFolderOption() =>
        new("--data-dir") { HelpName = "DIR", Description = "A second place to look for 'from' files" };

    public string PathOf(ParseResult parsed) => parsed.GetRequiredValue(file);

    public string? DataFolderOf(ParseResult parsed) => parsed.GetValue(dataFolder);

    public InputPaths PathsRead(ParseResult parsed, Compilation compilation, params string?[] others) =>
        new(compilation, PathOf(parsed), parsed.GetValue(dataFolder), others.OfType<string>());

    public Compilation Compile(ParseResult parsed, params IEnumerable<string> moreStatements)
    {
        List<string> overrides = [.. parsed.GetValue(statements) ?? [], .. moreStatements];
        if (parsed.GetValue(formulation) is { } name)
        {
            overrides.Add($"formulation {Names.AsWritten(name)}");
        }

        if (parsed.GetValue(timeLimit)?.Trim() is { } time)
        {
            overrides.Add($"time limit {time}{(time is [.., >= '0' and <= '9'] ? "s" : "")}");
        }

        return Compilation.FromFile(
            PathOf(parsed),
            new() { Models = parsed.GetValue(models) ?? [], Overrides = overrides, DataFolder = parsed.GetValue(dataFolder) });
    }
}
