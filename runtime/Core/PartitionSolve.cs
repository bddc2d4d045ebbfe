using CellFormation.Engine;
using CellFormation.Problems;

namespace CellFormation;

/// <summary><c>formulation auto</c> for a problem whose layout is a partition of single machines.</summary>
internal static class PartitionSolve
{
    public static RunResult Run(Problem problem, SolveOptions options, CancellationToken stop) =>
        Driver.Solve(problem, options, stop).Verify(problem);
}
