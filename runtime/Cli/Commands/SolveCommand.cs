using System.CommandLine;
using CellFormation.Cli.Watching;

namespace CellFormation.Cli.Commands;

internal sealed class SolveCommand : Command
{
    public SolveCommand(Host host)
        : base("solve", "Find the best cells for every model, and say whether they are proven best")
    {
        var (input, solver, output) = (new InputOptions(this), new SolverOptions(this), new ResultOptions(this));
        var watch = new Option<bool>("--watch") { Description = "Solve again whenever FILE or its data is saved, until Ctrl-C" };
        var open = new Option<bool>("--open") { Description = "Open the report page in a browser" };
        Add(watch);
        Add(open);
        SetAction(parsed =>
        {
            var job = new SolveJob(host, parsed, input, solver, output);
            if (!parsed.GetValue(watch) && !parsed.GetValue(open))
            {
                var compilation = job.Compile();
                return job.Present(compilation, job.Solve(compilation, host.Interrupt));
            }

            var reports = output.ReportPaths(parsed);
            using var opener = parsed.GetValue(open) ? new PageOpener(host.Error, job.File, reports) : null;
            return parsed.GetValue(watch) ? WatchLoop.Run(host, job, opener?.Reports ?? reports, opener)
                : SolveAndOpen(host, job, opener!);
        });
    }

    private static int SolveAndOpen(Host host, SolveJob job, PageOpener opener)
    {
        var compilation = job.Compile();
        bool isWritten = !compilation.HasErrors;
        int exitCode = job.Present(compilation, job.Solve(compilation, host.Interrupt), opener.Reports, _ => isWritten = false);
        if (isWritten)
        {
            opener.Open();
        }

        return exitCode;
    }
}
