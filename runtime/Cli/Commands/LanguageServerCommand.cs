using System.CommandLine;
using CellFormation.Cli.LanguageServer;

namespace CellFormation.Cli.Commands;

internal sealed class LanguageServerCommand : Command
{
    public LanguageServerCommand(Host host)
        : base("lsp", "Run the language server on standard input and output; an editor starts this")
    {
        var dataFolder = InputOptions.DataFolderOption();
        Add(dataFolder);
        Add(new Option<bool>("--stdio") { Description = "Changes nothing; some editors pass it" });
        SetAction(parsed => Run(host, parsed.GetValue(dataFolder)));
    }

    // The protocol asks for exit code 1 when the editor leaves without a shutdown request.
    private static int Run(Host host, string? dataFolder)
    {
        Rehearsal.Edit(Stream.Null);
        using var connection = new Connection(Console.OpenStandardInput(), Console.OpenStandardOutput());
        var server = new Server(connection, dataFolder);
        server.Serve(host.Interrupt);
        return server.IsShutDown ? ExitCode.Done : ExitCode.InputErrors;
    }
}
