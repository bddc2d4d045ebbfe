using System.CommandLine;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Cli.Commands;

internal sealed class SolveCommand : Command
{
    public SolveCommand(Host host)
        : base("solve", "Find the best cells for every model, and say whether they are proven best")
    {
        var (input, solver, output) = (new InputOptions(this), new SolverOptions(this), new ResultOptions(this));
        SetAction(parsed =>
        {
            var compilation = input.Compile(parsed);
            var options = solver.Read(parsed);
            WarmUp.Run(compilation.Studies, options, host.Interrupt);
            RunResult Solve(Problem problem)
            {
                using var progress = new ProgressLine(host.Error, problem);
                return Solver.SolveValid(problem, options with { Progress = progress }, host.Interrupt);
            }

            var results = compilation.Studies.Select(study => StudyRunner.Run(study, Solve, host.Interrupt));
            return output.Present(parsed, host, () => input.PathsRead(parsed, compilation), compilation.Diagnostics, results);
        });
    }
}
