using System.Numerics;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>Loads and prices go into a row in lowest terms, since small coefficients suit every solver.</summary>
internal static class CommonUnit
{
    /// <summary>The greatest common divisor, or 1 if all are 0.</summary>
    public static long Of(IEnumerable<long> amounts) =>
        Math.Max(1, amounts.Aggregate(0L, (common, amount) => (long)BigInteger.GreatestCommonDivisor(common, amount)));
}
