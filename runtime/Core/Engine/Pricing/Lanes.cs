using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// Arrays of doubles whose length is a whole number of vectors. Vector code that is compiled ahead of time runs at half
/// speed, so the methods that use it ask to be optimised at once. So do the hottest loops, but no more: it slows the start.
/// </summary>
internal static class Lanes
{
    public static readonly int Count = Vector<double>.Count;

    public static int Pad(int length) => Math.Max(1, (length + Count - 1) / Count) * Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<double>> Of(double[] values) =>
        MemoryMarshal.Cast<double, Vector<double>>(new Span<double>(values));

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.AggressiveInlining)]
    public static void AddTo(double[] sum, double[] row, double factor)
    {
        var into = Of(sum);
        var from = Of(row)[..into.Length];
        var times = new Vector<double>(factor);
        for (int v = 0; v < into.Length; v++)
        {
            into[v] = Vector.MultiplyAddEstimate(from[v], times, into[v]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.AggressiveInlining)]
    public static double Dot(double[] first, double[] second)
    {
        var left = Of(first);
        var right = Of(second)[..left.Length];
        Vector<double> even = default, odd = default;
        int v = 0;
        for (; v + 1 < left.Length; v += 2)
        {
            even = Vector.MultiplyAddEstimate(left[v], right[v], even);
            odd = Vector.MultiplyAddEstimate(left[v + 1], right[v + 1], odd);
        }

        return Vector.Sum(v < left.Length ? even + odd + (left[v] * right[v]) : even + odd);
    }
}
