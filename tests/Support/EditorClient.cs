using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CellFormation.Tests.Support;

/// <summary>Plays an editor's part against a real <c>cell lsp</c> process. It shares no code with the server.</summary>
internal sealed class EditorClient : IDisposable
{
    private readonly Process process;
    private readonly List<JsonNode> unclaimed = [];
    private int lastId, version;

    public EditorClient(string program, params string[] options)
        : this(ChildProcess.Start(program, ["lsp", .. options]))
    {
        Capabilities = Ask("initialize", new { processId = (int?)null, capabilities = new { } })["capabilities"];
        Tell("initialized", new { });
    }

    /// <summary>Talks to a server that has not been initialized.</summary>
    public EditorClient(Process server) => process = server;

    public JsonNode Capabilities { get; }

    /// <summary>The document that was opened last.</summary>
    public string Uri { get; private set; }

    public string Text { get; private set; }

    /// <summary>Returns the diagnostics, as do the other methods that change the text.</summary>
    public JsonArray Open(string path, string text)
    {
        (Uri, Text) = (new Uri(path).AbsoluteUri, text);
        Tell("textDocument/didOpen", new { textDocument = new { uri = Uri, languageId = "cell", version = ++version, text } });
        return Diagnostics();
    }

    /// <summary>Closes the document that was opened last, if there is one.</summary>
    public void Close()
    {
        if (Uri is not null)
        {
            Tell("textDocument/didClose", new { textDocument = new { uri = Uri } });
            Receive(message => (string)message["params"]?["uri"] == Uri && message["params"]["version"] is null);
            Uri = null;
        }
    }

    public JsonArray ReplaceAll(string text) => Change(new { text = Text = text });

    /// <summary>Replaces the last place where the old text stands, and sends only that change.</summary>
    public JsonArray Replace(string old, string text)
    {
        int start = Text.LastIndexOf(old, StringComparison.Ordinal);
        var range = new { start = PositionOf(start), end = PositionOf(start + old.Length) };
        Text = Text.Remove(start, old.Length).Insert(start, text);
        return Change(new { range, text });
    }

    public JsonArray Diagnostics() => Receive(message => (string)message["method"] == "textDocument/publishDiagnostics"
        && ((int?)message["params"]["version"] ?? version) == version)["params"]["diagnostics"].AsArray();

    /// <summary>Asks about the document, at an offset if the feature needs one.</summary>
    public JsonNode Feature(string name, int offset = 0) => Ask($"textDocument/{name}", new
    {
        textDocument = new { uri = Uri },
        position = PositionOf(offset),
        range = new { start = PositionOf(offset), end = PositionOf(offset) },
    });

    /// <summary>Asks at the end of the last place where the given text stands.</summary>
    public JsonNode Feature(string name, string after) =>
        Feature(name, Text.LastIndexOf(after, StringComparison.Ordinal) + after.Length);

    /// <summary>The text after one of the server's edits.</summary>
    public string Applied(JsonNode edit) =>
        Text[..OffsetOf(edit["range"]["start"])] + (string)edit["newText"] + Text[OffsetOf(edit["range"]["end"])..];

    public string TextAt(JsonNode range) => Text[OffsetOf(range["start"])..OffsetOf(range["end"])];

    public JsonNode Ask(string method, object parameters)
    {
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", id = ++lastId, method, @params = parameters }));
        var answer = Receive(message => message["id"]?.ToString() == $"{lastId}").AsObject();
        return answer.ContainsKey("result")
            ? answer["result"]
            : throw new InvalidOperationException($"{method}: {answer}\n{Text}");
    }

    public void Tell(string method, object parameters) =>
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", method, @params = parameters }));

    public void Send(string body) => SendRaw($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}");

    public void SendRaw(string text)
    {
        process.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(text));
        process.StandardInput.BaseStream.Flush();
    }

    /// <summary>The first message that is wanted. A server that falls silent, or logs a fault, fails the test.</summary>
    public JsonNode Receive(Predicate<JsonNode> wanted)
    {
        while (!unclaimed.Exists(wanted))
        {
            var message = Task.Run(Read).WaitAsync(TimeSpan.FromMinutes(2)).GetAwaiter().GetResult();
            bool isFault = (string)message["method"] == "window/logMessage";
            unclaimed.Add(isFault ? throw new InvalidOperationException($"{message}\n{Text}") : message);
        }

        var found = unclaimed.Find(wanted);
        unclaimed.Remove(found);
        return found;
    }

    /// <summary>Closes the server's input. The outcome has whatever it wrote that was not yet received.</summary>
    public Outcome Finish() => ChildProcess.Finish(process);

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    private JsonArray Change(object change)
    {
        var textDocument = new { uri = Uri, version = ++version };
        Tell("textDocument/didChange", new { textDocument, contentChanges = new[] { change } });
        return Diagnostics();
    }

    private JsonNode Read()
    {
        var stream = process.StandardOutput.BaseStream;
        string header = "";
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            int next = stream.ReadByte();
            header += next >= 0 ? (char)next : throw new EndOfStreamException(process.StandardError.ReadToEnd());
        }

        byte[] body = new byte[int.Parse(header["Content-Length: ".Length..header.IndexOf('\r')], CultureInfo.InvariantCulture)];
        stream.ReadExactly(body);
        return JsonNode.Parse(body);
    }

    private object PositionOf(int offset)
    {
        var before = Text.AsSpan(0, offset);
        return new { line = before.Count('\n'), character = offset - before.LastIndexOf('\n') - 1 };
    }

    private int OffsetOf(JsonNode position) =>
        Text.Split('\n').Take((int)position["line"]).Sum(line => line.Length + 1) + (int)position["character"];
}
