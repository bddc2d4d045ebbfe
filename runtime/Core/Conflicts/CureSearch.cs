using System.Globalization;
using CellFormation.Problems;

namespace CellFormation.Conflicts;

/// <summary>Bisects a number of the model, where more of it never loses a layout.</summary>
internal static class CureSearch
{
    /// <summary>The lowest multiple of the step above <paramref name="now"/> that gives a layout, or null.</summary>
    /// <param name="hasLayout">Judges each change.</param>
    /// <param name="now">The stated value.</param>
    /// <param name="enough">More than this cannot help. It is rounded up to a step.</param>
    /// <param name="step">How finely the value is chosen.</param>
    /// <param name="change">The problem with another value.</param>
    public static decimal? Lowest(
        this LayoutTest hasLayout, decimal now, decimal enough, decimal step, Func<decimal, Problem> change)
    {
        decimal first = Math.Floor(now / step);
        int steps = (int)Math.Clamp(Math.Ceiling(enough / step) - first, 0, Limits.Number);
        int? fewest = LimitAdvice.SmallestStep(steps, more => hasLayout(change((first + more) * step)) == true);
        return (first + fewest) * step;
    }

    /// <summary>A number as a statement takes it, without separators.</summary>
    public static string Spell(decimal number) => number.ToString("0.######", CultureInfo.InvariantCulture);
}
