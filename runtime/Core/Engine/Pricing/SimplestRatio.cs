using CellFormation.Placement;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// Small weights for exceptions and voids that rank all layouts as the given ones do. Which of two layouts is better depends on
/// how v/e compares with (the difference in exceptions) / (the difference in voids). Those differences are bounded, so any ratio
/// will do that has no such fraction between itself and v/e. The continued fraction of v/e leads to the simplest one.
/// </summary>
internal static class SimplestRatio
{
    public static Gains Like(Gains gains, ReducedProblem reduced)
    {
        long mostExceptions = reduced.Classes.Sum(kind => kind.Weight * kind.Copies * kind.Routes.Max(route => route.Length));
        long mostVoids = reduced.Classes.Sum(kind => kind.Weight * kind.Copies) * reduced.MachinesPerCell.Max;
        var (voids, exceptions) = Of(gains.Size, gains.Length, Math.Max(1, mostExceptions), Math.Max(1, mostVoids));
        return Gains.Linear(exceptions, voids);
    }

    /// <summary>A fraction that compares as the given one does with every p/q whose p and q are within these limits.</summary>
    public static (long P, long Q) Of(long numerator, long denominator, long mostP, long mostQ)
    {
        (long P, long Q) earlier = (0, 1), latest = (1, 0);
        while (denominator > 0)
        {
            // The fractions earlier + k · latest close in on the ratio. Nothing within the limits lies beyond the first that is
            // not.
            long steps = numerator / denominator;
            long within = Math.Min(
                latest.P == 0 ? steps : (mostP - earlier.P) / latest.P, latest.Q == 0 ? steps : (mostQ - earlier.Q) / latest.Q);
            long taken = Math.Min(steps, within + 1);
            (earlier, latest) = (latest, (earlier.P + (taken * latest.P), earlier.Q + (taken * latest.Q)));
            if (taken > within)
            {
                break;
            }

            (numerator, denominator) = (denominator, numerator % denominator);
        }

        return latest;
    }
}
