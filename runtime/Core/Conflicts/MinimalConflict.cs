namespace CellFormation.Conflicts;

/// <summary>Shrinks a conflict until none of its members can be left out.</summary>
internal static class MinimalConflict
{
    /// <summary>
    /// Members are left out in halves, so a conflict of k among n takes about k log n tests. Later members are left out
    /// first. A test that cannot decide must say false: the result then still conflicts, but may not be minimal.
    /// </summary>
    public static List<T> Within<T>(IReadOnlyList<T> members, Func<List<T>, bool> conflicts)
    {
        List<T> kept = [.. members];
        void LeaveOut(int start, int count)
        {
            List<T> rest = [.. kept[..start], .. kept[(start + count)..]];
            if (conflicts(rest))
            {
                kept = rest;
            }
            else if (count > 1)
            {
                LeaveOut(start + (count / 2), count - (count / 2));
                LeaveOut(start, count / 2);
            }
        }

        LeaveOut(0, kept.Count);
        return kept;
    }
}
