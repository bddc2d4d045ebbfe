namespace CellFormation.Cli.LanguageServer;

/// <summary>Lets calls through only between <c>initialize</c> and <c>shutdown</c>, as the protocol asks.</summary>
internal sealed class Lifecycle
{
    private const int ServerNotInitialized = -32002;

    private bool isInitialized, isShutDown;

    /// <summary>Takes the messages in order. Out of turn, a request is refused and a notification dropped.</summary>
    public Envelope Admit(Envelope envelope)
    {
        if (envelope.Method is null or "exit")
        {
            return envelope;
        }

        if (Objection(envelope.Method) is { } fault)
        {
            return new(envelope.Id) { Fault = envelope.Id is null ? null : fault };
        }

        isInitialized = true;
        isShutDown = envelope.Method == "shutdown";
        return envelope;
    }

    private (int Code, string Cause)? Objection(string method) =>
        isShutDown ? (Envelope.InvalidRequest, "the server has been shut down")
        : method == "initialize" && isInitialized ? (Envelope.InvalidRequest, "the server is initialized already")
        : method != "initialize" && !isInitialized ? (ServerNotInitialized, "'initialize' must come first")
        : null;
}
