using System.Runtime.InteropServices;
using CellFormation.Cli.Commands;
using CellFormation.Cli.Output;

// A fault on another thread cannot be caught, and would end the process with a bare stack trace.
AppDomain.CurrentDomain.UnhandledException += (_, unhandled) => Environment.Exit(
    InternalError.Report(StandardStreams.Error(), (Exception)unhandled.ExceptionObject, args, Path.GetTempPath()));

Rehearsal.Start(args);

// The first Ctrl-C ends the run with its best layout. A second one is left to end the process.
using var interrupt = new CancellationTokenSource();
using var registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
});

var output = StandardStreams.Output(isJson: Array.IndexOf(args, "--json") >= 0);
return CommandLine.Run(args, new(output, StandardStreams.Error(), interrupt.Token));
