using System.Runtime.InteropServices;

namespace CellFormation.Cli.Commands;

/// <summary>
/// CBC puts a handler of its own on SIGINT while it solves its first linear programme, and a Ctrl-C in that time is lost. It
/// has no switch for that, so ours is put back every millisecond for as long as it runs.
/// </summary>
internal sealed class InterruptGuard : IDisposable
{
    private const int SigInt = 2;

    // It is read only once, since a CBC that was left behind may still be running when the next solve starts.
    private static readonly Lazy<byte[]?> Ours = new(CurrentAction);

    private volatile bool isOver;

    private InterruptGuard(byte[] ours) => new Thread(() => Restore(ours)) { IsBackground = true }.Start();

    /// <summary>Null where there is nothing to guard against.</summary>
    public static InterruptGuard? For(SolveOptions options) =>
        options.Backend == Backend.Cbc && !OperatingSystem.IsWindows() && Ours.Value is { } ours ? new(ours) : null;

    public void Dispose() => isOver = true;

    [DllImport("libc", EntryPoint = "sigaction")]
    private static extern int SigAction(int signal, byte[]? action, [Out] byte[]? before);

    /// <summary>A struct sigaction, which is only ever copied. It is smaller than this on every system.</summary>
    private static byte[]? CurrentAction()
    {
        var action = new byte[512];
        return SigAction(SigInt, null, action) == 0 ? action : null;
    }

    private void Restore(byte[] ours)
    {
        while (!isOver && SigAction(SigInt, ours, null) == 0)
        {
            Thread.Sleep(1);
        }
    }
}
