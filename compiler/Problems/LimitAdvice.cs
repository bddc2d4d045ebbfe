using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>Tells whether a problem has a layout, or returns null if there was no time to decide.</summary>
internal delegate bool? LayoutTest(Problem problem);

/// <summary>Finds the smallest change to each size limit that helps. Every change that it names has passed the test.</summary>
internal static class LimitAdvice
{
    /// <summary>The changes that give a layout, or null if no change to one end of a limit is known to.</summary>
    public static string? Cure(Problem problem, LayoutTest hasLayout) => AsCure(Changes(problem, hasLayout));

    /// <summary>For a problem without a cure: the changes that at least settle one conflict, or null.</summary>
    public static string? FirstStep(Problem problem, Problem conflict, LayoutTest hasLayout) =>
        AsFirstStep(ChangesThatSettle(problem, conflict, hasLayout));

    public static string? AsCure(List<string> changes) =>
        changes.Count > 0 ? $"a layout exists with {Wording.List(changes, "or")}" : null;

    public static string? AsFirstStep(List<string> changes) => changes.Count > 0
        ? $"{Wording.List(changes, "or")} would settle this conflict, but no one change was found that gives a layout"
        : null;

    /// <param name="problem">A problem without a layout.</param>
    /// <param name="conflict">The same problem with only the statements of one conflict.</param>
    /// <param name="hasLayout">Judges each change.</param>
    public static List<string> ChangesThatSettle(Problem problem, Problem conflict, LayoutTest hasLayout)
    {
        // The changes start from the limits as stated, so that the advice can be copied into the file.
        bool? Settles(Problem changed) => hasLayout(SizeLimits.All
            .Where(limit => changed.LimitOf(limit) != problem.LimitOf(limit))
            .Aggregate(conflict, (eased, limit) => eased.WithLimit(limit, changed.LimitOf(limit))));
        return Changes(problem, Settles);
    }

    public static List<string> Changes(Problem problem, LayoutTest hasLayout) =>
    [
        .. SizeLimits.All.SelectMany(limit => SmallestChanges(problem, limit, hasLayout))
            .OrderBy(change => change.Distance)
            .Select(change => $"'{change.Limit.Spelling()} {change.Range}'"),
    ];

    private static IEnumerable<Change> SmallestChanges(Problem problem, Setting limit, LayoutTest hasLayout)
    {
        var range = problem.LimitOf(limit);
        bool Helps(CountRange changed) => hasLayout(problem.WithLimit(limit, changed)) == true;

        // One count stays one count, because most formulations take no range. No count in between has a layout.
        bool staysExact = limit == Setting.Cells && range.IsExact;
        int lowest = limit == Setting.Cells ? 1 : 0, highest = problem.Instance.OwnedMachines + problem.PartCount;
        if (range.Max is { } max && SmallestStep(highest - max, step => Helps(range with { Max = max + step })) is { } up)
        {
            var raised = new CountRange(staysExact ? max + up : range.Min, max + up);
            if (!staysExact || Helps(raised))
            {
                yield return new(limit, raised, up);
            }
        }

        if (SmallestStep(range.Min - lowest, step => Helps(range with { Min = range.Min - step })) is { } down)
        {
            var lowered = new CountRange(range.Min - down, staysExact ? range.Min - down : range.Max);
            if (!staysExact || Helps(lowered))
            {
                yield return new(limit, lowered, down);
            }
        }
    }

    /// <summary>A wider range never loses a layout, so the steps that help can be bisected.</summary>
    public static int? SmallestStep(int largest, Func<int, bool> helps)
    {
        if (largest < 1 || !helps(largest))
        {
            return null;
        }

        int fails = 0;
        while (largest - fails > 1)
        {
            int middle = fails + ((largest - fails) / 2);
            (fails, largest) = helps(middle) ? (fails, middle) : (middle, largest);
        }

        return largest;
    }

    private sealed record Change(Setting Limit, CountRange Range, int Distance);
}
