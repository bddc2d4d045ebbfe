using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CellFormation.Placement;

/// <summary>
/// What each kind of item gains in each cell. The entries are whole numbers held in doubles: they are exact below 2^53,
/// and every processor has a vector maximum for them.
/// </summary>
internal sealed class GainTable
{
    public GainTable(int cells, int kinds)
    {
        Width = ((kinds / Vector<double>.Count) + 1) * Vector<double>.Count;
        Rows = new double[cells][];
        for (int cell = 0; cell < cells; cell++)
        {
            Rows[cell] = new double[Width];
        }
    }

    /// <summary>The length of a row: the number of kinds, padded to whole vectors.</summary>
    public int Width { get; }

    public double[][] Rows { get; }

    /// <summary>Finds each kind's best gain, after adding an offset per cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindBest(double[] offsets, double[] best)
    {
        var most = MemoryMarshal.Cast<double, Vector<double>>(best.AsSpan(0, Width));
        for (int cell = 0; cell < Rows.Length; cell++)
        {
            var row = MemoryMarshal.Cast<double, Vector<double>>(Rows[cell].AsSpan())[..most.Length];
            var offset = new Vector<double>(offsets[cell]);
            for (int v = 0; v < most.Length; v++)
            {
                most[v] = cell == 0 ? row[v] + offset : Vector.MaxNative(most[v], row[v] + offset);
            }
        }
    }
}
