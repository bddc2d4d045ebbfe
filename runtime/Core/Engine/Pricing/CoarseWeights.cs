using CellFormation.Engine.Search;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// Rounds the parts' weights against the incumbent. In the coarse unit, let a weight be w + f, with w whole and f from 0 to 1. If
/// the part gains g in some layout and g* in the incumbent, then
/// <code>(w + f) · (g − g*)  ≤  max(w · g, (w + 1) · g − g*) − w · g*</code>
/// So a layout that is truly better makes the right sides add up to more than 0, and as they are whole, to at least 1. The
/// maximum is a choice between two copies of each route, of which the second is <see cref="Route.Pivot"/>ed.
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
        var alike = Enumerable.Range(0, reduced.PartCount).CountBy(part => (reduced.ClassOfPart[part], placed.ExceptionsOfPart(part)));
        foreach (var ((c, exceptions), copies) in alike)
        {
            var (routes, weight) = (reduced.Classes[c].Routes, reduced.Classes[c].Weight);

            // A part without exceptions cannot gain more than it does, so the steeper copy would never be the better one.
            bool needsPivot = weight % unit != 0 && exceptions > 0;
            classes.Add(new(needsPivot ? [.. routes, .. routes.Select(route => route with { Pivot = -exceptions })] : routes, weight / unit, copies));
            total -= weight / unit * copies * exceptions;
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
