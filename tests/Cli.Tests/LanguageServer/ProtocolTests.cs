namespace CellFormation.Tests.LanguageServer;

public class ProtocolTests(RunningServer server) : IClassFixture<RunningServer>
{
    private static readonly string Unsaved = Path.Combine(Path.GetTempPath(), "unsaved.cell");

    [Theory]
    [InlineData("{\"jsonrpc\":", -32700)]
    [InlineData("", -32700)]
    [InlineData("""{"id":"x","method":"a","params":{"text":"\ud800"}}""", -32700)]
    [InlineData("[1, 2]", -32600)]
    [InlineData("""{"id":"x"}""", -32600)]
    [InlineData("""{"id":{},"method":"shutdown"}""", -32600)]
    [InlineData("""{"id":"x","method":"textDocument/hover","params":3}""", -32600)]
    [InlineData("""{"id":"x","method":"textDocument/rename","params":{}}""", -32601)]
    [InlineData("""{"id":"x","method":"textDocument/hover"}""", -32602)]
    [InlineData("""{"id":"x","method":"textDocument/hover","params":{"textDocument":{"uri":null},"position":7}}""", -32602)]
    public void A_malformed_message_gets_an_error_and_the_server_goes_on(string message, int code)
    {
        server.Editor.Send(message);
        var error = server.Editor.Receive(answer => answer["error"] is not null)["error"];
        Assert.Equal(code, (int)error["code"]);
        Assert.DoesNotContain("   at ", error.ToJsonString());
        Assert.Empty(server.Editor.Open(Unsaved, Scenario.Shop));
    }

    [Theory]
    [InlineData("stray text\r\n\r\nand more")]
    [InlineData("Content-Length: many\r\n\r\n{}")]
    [InlineData("Content-Length: 99999999999\r\n\r\n{}")]
    [InlineData("Content-Length: 3\r\n\r\n{\"too\": \"short\"}")]
    [InlineData("content-length: 19\nContent-Type: x\n\n{\"id\":9,\"result\":1}")]
    [InlineData("Content-Length: 35\r\n\r\n{\"method\":\"textDocument/didChange\"}")]
    [InlineData("Content-Length: 47\r\n\r\n{\"method\":\"$/cancelRequest\",\"params\":{\"id\":[]}}")]
    public void The_server_finds_the_next_message(string bytes)
    {
        using var editor = new EditorClient(Cell.Program);
        editor.SendRaw(bytes);
        Assert.Empty(editor.Open(Unsaved, Scenario.Shop));
    }

    [Fact]
    public void Positions_outside_the_text_are_taken_as_its_ends()
    {
        server.Editor.Open(Unsaved, Scenario.Shop);
        foreach (int far in new[] { -5, int.MaxValue })
        {
            var call = new { textDocument = new { uri = server.Editor.Uri }, position = new { line = far, character = far } };
            Assert.Contains("model", EditingTests.Labels(server.Editor.Ask("textDocument/completion", call)));
        }
    }

    [Fact]
    public void Shutdown_and_exit_end_the_process()
    {
        using var editor = new EditorClient(Cell.Program);
        Assert.True((bool)editor.Capabilities["hoverProvider"]);
        Assert.Null(editor.Ask("shutdown", null));
        editor.Tell("exit", null);
        Assert.Equal(new(0, "", ""), editor.Finish());
    }

    [Fact]
    public void Only_calls_between_initialize_and_shutdown_are_served()
    {
        using var editor = new EditorClient(ChildProcess.Start(Cell.Program, ["lsp"]));
        int CodeOf(string method)
        {
            editor.Tell("textDocument/didOpen", new { textDocument = new { uri = "untitled:1", text = "model" } });
            editor.Send($$"""{"id":"x","method":"{{method}}"}""");
            var answer = editor.Receive(message => message["method"] is not null || message["id"]?.ToString() == "x");
            return (int)answer["error"]["code"];
        }

        Assert.Equal([-32002, -32002], [CodeOf("textDocument/hover"), CodeOf("shutdown")]);
        editor.Ask("initialize", new { });
        Assert.Contains("-32600", Assert.Throws<InvalidOperationException>(() => editor.Ask("initialize", new { })).Message);
        editor.Ask("shutdown", null);
        Assert.Equal([-32600, -32600], [CodeOf("textDocument/hover"), CodeOf("initialize")]);
        Assert.Equal(new(0, "", ""), editor.Finish());
    }

    [Fact]
    public void When_the_input_ends_what_came_before_is_answered()
    {
        using var editor = new EditorClient(Cell.Program);
        editor.Tell("textDocument/didOpen", new { textDocument = new { uri = "untitled:1", text = "model" } });
        editor.Send("""{"id":"last","method":"textDocument/documentSymbol","params":{"textDocument":{"uri":"untitled:1"}}}""");
        var outcome = editor.Finish();
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Error));
        Assert.All(["CF0103", "\"last\""], expected => Assert.Contains(expected, outcome.Out));
    }
}
