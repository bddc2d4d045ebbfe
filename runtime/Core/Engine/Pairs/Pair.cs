namespace CellFormation.Engine.Pairs;

/// <summary>Numbers the unordered pairs of groups: (1,0), (2,0), (2,1), (3,0) and so on.</summary>
internal static class Pair
{
    public static int CountAmong(int groups) => groups * (groups - 1) / 2;

    public static int Of(int first, int second) => first > second ? CountAmong(first) + second : CountAmong(second) + first;

    /// <summary>The normalised form also pairs each group with itself. Those pairs come after all the others.</summary>
    public static int WithItself(int group, int groups) => CountAmong(groups) + group;
}
