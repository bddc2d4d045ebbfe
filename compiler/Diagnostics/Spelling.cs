namespace CellFormation.Diagnostics;

/// <summary>Finds what a mistyped name or keyword was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 100;

    public static string? Closest(string typed, IEnumerable<string> candidates)
    {
        if (typed.Length > LongestCompared)
        {
            return null;
        }

        string upper = typed.ToUpperInvariant();
        string? best = null;
        int bestDistance = Math.Clamp((typed.Length + 1) / 3, 1, 3) + 1;
        foreach (string candidate in candidates)
        {
            if (Math.Abs(candidate.Length - typed.Length) >= bestDistance)
            {
                continue;
            }

            int distance = Distance(upper, candidate.ToUpperInvariant());
            if (distance < bestDistance && distance < Math.Max(typed.Length, candidate.Length))
            {
                (best, bestDistance) = (candidate, distance);
            }
        }

        return best;
    }

    // Two swapped letters count as one edit: that is the commonest slip, and plain Levenshtein counts two.
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                int replace = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(replace, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
