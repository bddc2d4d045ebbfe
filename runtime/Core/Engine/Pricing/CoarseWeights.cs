using CellFormation.Engine.Search;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// Rounds the parts' weights against the incumbent. In the coarse unit, let a weight be w + f, with w whole and f from 0 to 1. If
/// the part gains g in some layout and g* in the incumbent, then
/// <code>(w + f) · (g − g*)  ≤  w · g + max(0, g − g*) − w · g*</code>
/// So a layout that is truly better makes the right sides add up to more than 0, and as they are whole, to at least 1. The
/// maximum is the <see cref="PartClass.Kink"/> of the part's class.
/// </summary>
internal static class CoarseWeights
{
    /// <summary>The coarse problem, and the incumbent's gain in it.</summary>
    /// <param name="reduced">It counts exceptions or moves alone.</param>
    /// <param name="placed">Has just been reset to the incumbent.</param>
    /// <param name="unit">What 1 stands for in the coarse weights.</param>
    public static (ReducedProblem Coarse, long Gain) Around(ReducedProblem reduced, GainState placed, long unit)
    {
        long total = 0;
        List<PartClass> classes = [];
        var alike =
            Enumerable.Range(0, reduced.PartCount).CountBy(part => (reduced.ClassOfPart[part], placed.ExceptionsOfPart(part)));
        foreach (var ((c, exceptions), copies) in alike)
        {
            var (whole, fraction) = Math.DivRem(reduced.Classes[c].Weight, unit);
            classes.Add(new(reduced.Classes[c].Routes, whole, copies) { Kink = fraction == 0 ? 0 : exceptions });
            total -= whole * copies * exceptions;
        }

        var coarse = new ReducedProblem(reduced.Sizes, reduced.Apart, [.. classes])
        {
            Cells = reduced.Cells,
            MachinesPerCell = reduced.MachinesPerCell,
            PartsPerCell = reduced.PartsPerCell,
            LinearGains = reduced.LinearGains,
        };
        return (coarse, total * reduced.LinearGains!.Value.Hit);
    }
}
