using CellFormation.Problems;

namespace CellFormation.Engine.Reductions;

/// <summary>Merges the machines that <c>together</c> joins into one weighted group each.</summary>
internal sealed class MachineGroups
{
    public MachineGroups(Problem problem)
    {
        var sets = new DisjointSets(problem.MachineCount);
        foreach (var rule in problem.Rules.OfType<TogetherRule>())
        {
            sets.JoinAll(rule.Machines);
        }

        GroupOf = sets.Labels();
        Sizes = DisjointSets.SizesOf(GroupOf);
        var apart = new SortedSet<int>?[Sizes.Length];
        foreach (var rule in problem.Rules.OfType<ApartRule>())
        {
            foreach (int machine in rule.Machines)
            {
                var others = rule.Machines.Where(other => other != machine).Select(other => GroupOf[other]);
                (apart[GroupOf[machine]] ??= []).UnionWith(others);
            }
        }

        Apart = Array.ConvertAll(apart, others => others?.ToArray() ?? []);
    }

    public int[] GroupOf { get; }

    public int[] Sizes { get; }

    /// <summary>
    /// For each group, those that may not share its cell. Rules that contradict each other put a group in its own list.
    /// </summary>
    public int[][] Apart { get; }
}
