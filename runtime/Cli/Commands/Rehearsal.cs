using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Problems;

namespace CellFormation.Cli.Commands;

/// <summary>
/// A short run is nearly all loading of code. So while one core works through the early stages, the others run the later
/// stages on a tiny input, and discard the result.
/// </summary>
internal static class Rehearsal
{
    public static void Start(string? command)
    {
        if (command is "solve")
        {
            InBackground(Solve);
            InBackground(Show);
        }
        else if (command is "check" or "export" or "evaluate" or "fmt" or "lsp")
        {
            InBackground(Compile);
        }
    }

    internal static Compilation Compile() =>
        Compilation.FromText("instance a { machines A, B; part P: A -> B } model m { cells 1..2; maximize efficacy }");

    internal static RunResult Solve() => Solver.Solve(Ring(), new() { Threads = 1 });

    internal static Screen Show()
    {
        var screen = new Screen(new StringWriter());
        RunView.Write(screen, new Claim("", Status.Feasible, new([0, 0, 1, 1], [0, 0, 1, 1], [0, 0, 0, 0])).Verify(Ring()));
        return screen;
    }

    /// <summary>Every layout of it has exceptions, so the engine needs a proof and the view has bottlenecks.</summary>
    private static Problem Ring()
    {
        static Part Using(params ImmutableArray<int> machines) => new("P", 1, [new("1", machines, isOrdered: true)]);

        var shop = new Instance("ring", ["A", "B", "C", "D"], [Using(0, 1), Using(1, 2), Using(2, 3), Using(3, 0)]);
        return new(shop) { Cells = new(2, 2), Objective = Objective.Exceptions };
    }

    private static void InBackground(Func<object> stage)
    {
        void Run()
        {
            try
            {
                stage();
            }
            catch (Exception)
            {
                // The real run meets the same fault, and reports it.
            }
        }

        if (Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true }.Start();
        }
    }
}
