using System.IO.Pipelines;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.VisualStudio.Threading;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace CellFormation.Cli.LanguageServer;

/// <summary>JSON-RPC over two streams. StreamJsonRpc hangs up at a malformed message, so it is fed only checked ones.</summary>
internal sealed class Connection : IDisposable
{
    private static readonly JsonSerializerOptions Serialization = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(LeaveOutStackTraces),
    };

    private readonly Stream input, output;
    private readonly Pipe incoming = new();
    private readonly Lifecycle lifecycle = new();

    // Writing never waits, so an answer is in this pipe by the time that the next call starts.
    private readonly Pipe outgoing = new(new(pauseWriterThreshold: 0));
    private readonly TaskCompletionSource closed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly HeaderDelimitedMessageHandler handler;
    private readonly JsonRpc rpc;

    public Connection(Stream input, Stream output)
    {
        (this.input, this.output) = (input, output);
        var formatter = new SystemTextJsonFormatter { JsonSerializerOptions = new(Serialization) };
        handler = new(outgoing.Writer, incoming.Reader, formatter);

        // Sticky, so that a call that yields goes on in the same queue and never beside another call.
        rpc = new(handler) { SynchronizationContext = new NonConcurrentSynchronizationContext(sticky: true) };
    }

    public bool IsClosed => closed.Task.IsCompleted;

    public static byte[] Frame(string body) =>
        Encoding.UTF8.GetBytes($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}");

    public void On<TParams, TResult>(string method, Func<TParams, TResult> answer)
    {
        var call = (JsonElement parameters) => answer(Read<TParams>(parameters));
        rpc.AddLocalRpcMethod(call.Method, call.Target, new(method) { UseSingleObjectParameterDeserialization = true });
    }

    /// <summary>Takes calls, one at a time and in order, until <see cref="Close"/>.</summary>
    public void Listen(CancellationToken interrupt)
    {
        rpc.StartListening();
        var sending = outgoing.Reader.CopyToAsync(output, interrupt);
        new Thread(Receive) { IsBackground = true }.Start();
        Task.WaitAny([closed.Task, rpc.Completion, sending], interrupt);
        outgoing.Writer.Complete();
        sending.GetAwaiter().GetResult();
    }

    public Task Notify(string method, object parameters) => rpc.NotifyWithParameterObjectAsync(method, parameters);

    public void Close() => closed.TrySetResult();

    public void Dispose() => rpc.Dispose();

    private static T Read<T>(JsonElement parameters)
    {
        try
        {
            return parameters.Deserialize<T>(Serialization)!;
        }
        catch (JsonException fault)
        {
            throw new LocalRpcException($"a parameter is missing or wrong at {fault.Path}")
            {
                ErrorCode = (int)JsonRpcErrorCode.InvalidParams,
            };
        }
    }

    private static void LeaveOutStackTraces(JsonTypeInfo type)
    {
        if (type.Type == typeof(CommonErrorData))
        {
            type.Properties.Clear();
        }
    }

    private void Receive()
    {
        try
        {
            for (var frames = new FrameReader(new BufferedStream(input)); frames.Read() is { } body;)
            {
                Deliver(lifecycle.Admit(Envelope.Open(body)));
            }

            // An editor that is gone is treated like one that says so: the calls before are still answered.
            Forward("""{"jsonrpc":"2.0","method":"exit","params":{}}""");
        }
        catch (Exception fault) when (fault is IOException or InvalidOperationException or OperationCanceledException)
        {
            // The input has failed, or the other side of a pipe has finished.
            Close();
        }
    }

    private void Deliver(Envelope envelope)
    {
        if (envelope.Call is { } call)
        {
            Forward(call);
        }
        else if (envelope.Fault is var (code, cause))
        {
            var id = envelope.Id switch { int number => new(number), string text => new(text), _ => RequestId.Null };
            var refusal = new JsonRpcError { RequestId = id, Error = new() { Code = (JsonRpcErrorCode)code, Message = cause } };
            handler.WriteAsync(refusal, CancellationToken.None).AsTask().GetAwaiter().GetResult();
        }
    }

    private void Forward(string call) => incoming.Writer.WriteAsync(Frame(call)).AsTask().GetAwaiter().GetResult();
}
