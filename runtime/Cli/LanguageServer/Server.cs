using CellFormation.Cli.Output;
using CellFormation.Diagnostics;
using CellFormation.Formatting;

namespace CellFormation.Cli.LanguageServer;

/// <summary>The calls that an editor can make. They arrive one at a time.</summary>
internal sealed class Server(Connection connection, string? dataFolder)
{
    private const int IncrementalChanges = 2, LoggedError = 1;

    private static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(500);

    private readonly Dictionary<string, Document> documents = [];

    public bool IsShutDown { get; private set; }

    public void Serve(CancellationToken interrupt)
    {
        connection.On("initialize", (object _) => Describe());
        connection.On("initialized", (object _) => FollowDataFiles());
        connection.On("shutdown", (object _) => ShutDown());
        connection.On("exit", (object _) => Exit());
        connection.On("workspace/didChangeWatchedFiles", (object _) => RenewAll());
        connection.On("textDocument/didOpen", (DocumentParams call) => Publish(Document.Open(call.TextDocument, dataFolder)));
        connection.On("textDocument/didChange", (ChangeParams call) => Renew(call.TextDocument, call.ContentChanges));
        connection.On("textDocument/didSave", (DocumentParams call) => Renew(call.TextDocument, []));
        connection.On("textDocument/didClose", (DocumentParams call) => Close(call.TextDocument));
        connection.On("textDocument/completion", (PositionParams call) => At(call, Completions.At));
        connection.On("textDocument/hover", (PositionParams call) => At(call, Hovers.At));
        connection.On("textDocument/definition", (PositionParams call) => At(call, Definitions.At));
        connection.On("textDocument/codeAction", (RangeParams call) =>
            Find(call.TextDocument) is { } document ? DiagnosticList.Fixes(document, call.Range.SpanIn(document.Source)) : null);
        connection.On("textDocument/documentSymbol", (DocumentParams call) =>
            Find(call.TextDocument) is { } document ? Outline.Of(document.Analysis.Tree.Statements) : null);
        connection.On("textDocument/formatting", (DocumentParams call) =>
            Find(call.TextDocument) is { } document ? Format(document.Source) : null);
        connection.Listen(interrupt);
    }

    private static object Describe() => new
    {
        Capabilities = new
        {
            TextDocumentSync = new { OpenClose = true, Change = IncrementalChanges, Save = true },
            CompletionProvider = new { TriggerCharacters = (string[])["\""] },
            HoverProvider = true,
            DefinitionProvider = true,
            DocumentSymbolProvider = true,
            DocumentFormattingProvider = true,
            CodeActionProvider = new { CodeActionKinds = (string[])[DiagnosticList.QuickFix] },
        },
        ServerInfo = new { Name = "cell", Version = typeof(Server).Assembly.GetName().Version!.ToString(3) },
    };

    private static TextEdit[] Format(SourceText source) =>
        new Formatter(TerminalText.Width).Format(source, new DiagnosticBag()) is { } text && text != source.Text
            ? [new(TextRange.Of(new(source, 0, source.Text.Length)), text)]
            : [];

    private object? ShutDown()
    {
        IsShutDown = true;
        return null;
    }

    private async Task Exit()
    {
        // Diagnostics that wait for their turn go first.
        await Task.Yield();
        connection.Close();
    }

    private Task Close(TextDocument named)
    {
        documents.Remove(named.Uri);
        return Send(new(named.Uri, null, []));
    }

    private Document? Find(TextDocument named) => documents.GetValueOrDefault(named.Uri);

    private T? At<T>(PositionParams call, Func<Document, int, T?> feature)
        where T : class =>
            Find(call.TextDocument) is { } document ? feature(document, call.Position.OffsetIn(document.Source)) : null;

    private Task Renew(TextDocument named, ContentChange[] changes) =>
        Find(named) is { } document ? Publish(document.With(changes, named.Version)) : Task.CompletedTask;

    private Task RenewAll() => Task.WhenAll(documents.Keys.ToList().Select(uri => Renew(new(uri), [])));

    /// <summary>Many editors, Neovim among them, tell of no changed files. Looking for oneself also works on a share.</summary>
    private async Task FollowDataFiles()
    {
        while (!IsShutDown && !connection.IsClosed)
        {
            var changed = documents.Values.Where(document => document.Data.HasSettledChange()).ToList();
            await Task.WhenAll(changed.ConvertAll(document => Renew(new(document.Uri), [])));
            await Task.Delay(LookInterval);
        }
    }

    private async Task Publish(Document document)
    {
        documents[document.Uri] = document;

        // Keystrokes that have queued up go first, so that a slow file is compiled once for all of them.
        await Task.Yield();
        if (documents.GetValueOrDefault(document.Uri) != document)
        {
            return;
        }

        try
        {
            await Send(new(document.Uri, document.Version, DiagnosticList.Of(document)));
        }
        catch (Exception fault)
        {
            // A notification has no answer that could carry the fault.
            await connection.Notify(
                "window/logMessage", new { Type = LoggedError, Message = $"internal error: {fault.Message}" });
        }
    }

    private Task Send(PublishParams diagnostics) => connection.Notify("textDocument/publishDiagnostics", diagnostics);
}
