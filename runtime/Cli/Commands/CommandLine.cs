using System.CommandLine;
using CellFormation.Cli.Output;
using CellFormation.Data;

namespace CellFormation.Cli.Commands;

/// <summary>Parses the arguments, runs the command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class CommandLine
{
    /// <summary>In the order of a study, which is also the order in the help.</summary>
    private static readonly Entry[] Commands =
    [
        new("init", host => new InitCommand(host)),
        new("check", host => new CheckCommand(host)),
        new("solve", host => new SolveCommand(host)),
        new("export", host => new ExportCommand(host)),
        new("evaluate", host => new EvaluateCommand(host)),
        new("fmt", host => new FormatCommand(host)),
        new("lsp", host => new LanguageServerCommand(host)),
    ];

    public static int Run(string[] arguments, Host host)
    {
        try
        {
            int exitCode = Dispatch(arguments, host);
            host.Out.Writer.Flush();
            return exitCode;
        }
        catch (OperationCanceledException) when (host.Interrupt.IsCancellationRequested)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception e) when (BestEffortWriter.IsWriteFault(e))
        {
            return Fail(host, ExitCode.InputErrors, $"cannot write the output: {e.GetBaseException().Message}");
        }
        catch (Exception e)
        {
            return InternalError.Report(host.Error, e, arguments, Path.GetTempPath());
        }
    }

    public static int RefuseUsage(Host host, ParseResult parsed, string fault) =>
        Fail(host, ExitCode.WrongUsage, fault, $"Run '{UsageFault.CommandName(parsed)} --help' for the usage.");

    private static int Dispatch(string[] arguments, Host host)
    {
        var root = new RootCommand("Groups a factory's machines into cells and its parts into families.");

        // Building a command loads its code, so those that are not asked for are left out.
        var named = Array.FindAll(Commands, command => command.Name == arguments.FirstOrDefault());
        foreach (var command in named.Length > 0 ? named : Commands)
        {
            root.Add(command.Build(host));
        }

        // A file name may start with '@', so response files are off.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = root.Parse(arguments, parsing);
        string? fault = null;
        if (Array.Exists(arguments, Wildcard.IsIn))
        {
            parsed = root.Parse(WildcardArguments.Expand(arguments, parsed, out fault), parsing);
        }

        var output = new InvocationConfiguration
        {
            Output = host.Out.Writer,
            Error = host.Error.Writer,
            EnableDefaultExceptionHandler = false,
        };
        if (arguments.Length == 0)
        {
            root.Parse(["--help"]).Invoke(new() { Output = host.Error.Writer });
            return ExitCode.WrongUsage;
        }

        fault ??= UsageFault.Find(parsed);
        return fault is null ? parsed.Invoke(output) : RefuseUsage(host, parsed, fault);
    }

    private static int Fail(Host host, int exitCode, string message, string? advice = null)
    {
        host.Error.Write("cell: ", Tone.Strong).Line(message);
        if (advice is not null)
        {
            host.Error.Line(advice);
        }

        return exitCode;
    }

    private sealed record Entry(string Name, Func<Host, Command> Build);
}
