using CellFormation.Cli.Output;

namespace CellFormation.Cli.Commands;

/// <summary>A command's surroundings.</summary>
/// <param name="Out">Takes the results.</param>
/// <param name="Error">Takes progress and diagnostics.</param>
/// <param name="Interrupt">Is cancelled by Ctrl-C.</param>
internal sealed record Host(Screen Out, Screen Error, CancellationToken Interrupt);

internal static class ExitCode
{
    public const int Done = 0;
    public const int InputErrors = 1;
    public const int WrongUsage = 2;
    public const int NoLayout = 3;
    public const int InternalError = 70;
    public const int Interrupted = 130;
}
