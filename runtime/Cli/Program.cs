using System.Runtime.InteropServices;
using CellFormation.Cli.Commands;
using CellFormation.Cli.Output;

Rehearsal.Start(args.Length > 0 ? args[0] : null);

// The first Ctrl-C ends the run with its best layout. A second one is left to end the process.
using var interrupt = new CancellationTokenSource();
using var registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
});

return CommandLine.Run(args, new(Screen.StandardOutput(), Screen.StandardError(), interrupt.Token));
