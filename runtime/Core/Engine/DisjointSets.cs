namespace CellFormation.Engine;

/// <summary>Union-find over the numbers from 0 up to a count.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    /// <summary>The size of each set, from its <see cref="Labels"/>.</summary>
    public static int[] SizesOf(int[] labels)
    {
        var sizes = new int[labels.Length];
        int count = 0;
        foreach (int label in labels)
        {
            count += sizes[label]++ == 0 ? 1 : 0;
        }

        return sizes[..count];
    }

    public void Join(int first, int second)
    {
        var (a, b) = (Root(first), Root(second));
        parent[Math.Max(a, b)] = Math.Min(a, b);
    }

    public void JoinAll(IReadOnlyList<int> members)
    {
        for (int i = 1; i < members.Count; i++)
        {
            Join(members[0], members[i]);
        }
    }

    /// <summary>Each number's set. The sets are numbered from 0 in the order of their first members.</summary>
    public int[] Labels()
    {
        var labels = new int[parent.Length];
        for (int i = 0, next = 0; i < labels.Length; i++)
        {
            labels[i] = Root(i) == i ? next++ : labels[Root(i)];
        }

        return labels;
    }

    private int Root(int member)
    {
        while (parent[member] != member)
        {
            member = parent[member] = parent[parent[member]];
        }

        return member;
    }
}
