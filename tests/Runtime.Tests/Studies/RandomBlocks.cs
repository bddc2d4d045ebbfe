using CellFormation.Problems;

namespace CellFormation.Tests.Studies;

internal static class RandomBlocks
{
    /// <summary>A <c>layout</c> block of up to four cells, drawn with no regard to the problem's limits.</summary>
    public static NamedLayout For(Problem problem, int seed)
    {
        var random = new Random(~seed);
        int most = random.Next(2, 5);
        var layout = new Layout([.. problem.Instance.Machines.Select(_ => random.Next(most))], [], []).Renumbered();
        return new("today", [.. Enumerable.Range(0, layout.CellCount).Select(cell => $"C{cell}")], layout.MachineCells);
    }
}
