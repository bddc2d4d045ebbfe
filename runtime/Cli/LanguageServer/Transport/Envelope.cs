using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CellFormation.Cli.LanguageServer;

/// <summary>A checked message: a call to pass on, a fault to answer with, or neither if it is to be dropped.</summary>
/// <param name="Id">A string or an int; null for a notification, and when it cannot be read.</param>
internal sealed record Envelope(object? Id)
{
    public const int InvalidRequest = -32600;

    private const int ParseError = -32700;

    public string? Method { get; private init; }

    public string? Call { get; private init; }

    public (int Code, string Cause)? Fault { get; init; }

    /// <summary>Checks the members that every message has, and passes on no others.</summary>
    public static Envelope Open(byte[] body)
    {
        try
        {
            string text = Encoding.UTF8.GetString(body);
            return Check(JsonNode.Parse(text, documentOptions: new() { AllowDuplicateProperties = false }));
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return new(Id: null) { Fault = (ParseError, $"the message is not JSON: {fault.Message}") };
        }
    }

    private static Envelope Check(JsonNode? root)
    {
        if (root is not JsonObject message)
        {
            return Invalid(null, "a message must be a JSON object");
        }

        object? id = message["id"] is not JsonValue value ? null
            : value.TryGetValue(out int number) ? number
            : value.TryGetValue(out string? text) ? text : null;
        if (id is null && message["id"] is not null)
        {
            return Invalid(null, "an id must be a string or a whole number");
        }

        if (message["method"] is not JsonValue name || !name.TryGetValue(out string? method) || string.IsNullOrWhiteSpace(method))
        {
            // The server asks nothing, so no answer can be meant for it.
            bool isAnswer = message.ContainsKey("result") || message.ContainsKey("error");
            return isAnswer ? new(id) : Invalid(id, "the message names no method");
        }

        if (message["params"] is not (null or JsonObject))
        {
            return Invalid(id, "'params' must be an object");
        }

        var parameters = message["params"]?.DeepClone() ?? new JsonObject();
        JsonObject call = new() { ["jsonrpc"] = "2.0", ["method"] = method, ["params"] = parameters };
        if (id is not null)
        {
            call["id"] = message["id"]!.DeepClone();
        }

        return new(id) { Method = method, Call = call.ToJsonString() };
    }

    private static Envelope Invalid(object? id, string cause) => new(id) { Fault = (InvalidRequest, cause) };
}
