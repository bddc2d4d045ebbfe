using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>The one-to-one matching of two floors' cells under which the fewest owned machines change cells.</summary>
/// <param name="Becomes">For each cell before, its cell after, or -1 if it has none that keeps any of its machines.</param>
/// <param name="Relocations">The owned machines that do not stay in their cell.</param>
/// <param name="KeepsPins">False if no matching keeps every pinned machine in its cell. This one then ignores the pins.</param>
internal sealed record CellMatching(int[] Becomes, int Relocations, bool KeepsPins)
{
    public static CellMatching WithBaseline(Problem problem, Floor after) =>
        Between(problem.Baseline!.Floor, after, problem.Pinned);

    public static CellMatching Between(Floor before, Floor after, params int[] pinned)
    {
        // The machines that stay, by cell before and cell after. Further columns stand for having no cell after.
        int columns = Math.Max(before.CellCount, after.CellCount);
        var staying = new long[before.CellCount][];
        for (int from = 0; from < staying.Length; from++)
        {
            staying[from] = new long[columns];
        }

        for (int machine = 0; machine < before.CellsOf.Length; machine++)
        {
            foreach (int from in before.CellsOf[machine].Distinct())
            {
                foreach (int to in after.CellsOf[machine].Distinct())
                {
                    staying[from][to] += Math.Min(before.CountIn(from, machine), after.CountIn(to, machine));
                }
            }
        }

        bool Keeps(int from, int to) =>
            Array.TrueForAll(pinned, machine => after.CountIn(to, machine) >= before.CountIn(from, machine));

        // A pair that breaks a pin loses more than all machines together can gain.
        long penalty = before.MachineCount + 1;
        int[] match = Assignment.Best(staying.Length, columns, (from, to) => staying[from][to] - (Keeps(from, to) ? 0 : penalty));
        if (!Enumerable.Range(0, match.Length).All(from => Keeps(from, match[from])))
        {
            return Between(before, after) with { KeepsPins = false };
        }

        // A machine that only one of the floors has is bought, not relocated.
        long stay = match.Select((to, from) => staying[from][to]).Sum();
        long common = before.CellsOf.Select((cells, i) => (long)Math.Min(cells.Length, after.CellsOf[i].Length)).Sum();
        return new([.. match.Select((to, from) => staying[from][to] > 0 ? to : -1)], (int)(common - stay), KeepsPins: true);
    }
}
