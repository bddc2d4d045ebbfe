namespace CellFormation.Engine.Pricing;

/// <summary>One possible cell: its groups and its parts, as a column over the rows of <see cref="RowLayout"/>.</summary>
/// <param name="Groups">The machine groups.</param>
/// <param name="Rows">The rows with an entry.</param>
/// <param name="Entries">1 for a group or a count row, and the number of copies for a class.</param>
/// <param name="Gain">The gain of its parts.</param>
internal sealed record Column(BitSet Groups, int[] Rows, double[] Entries, double Gain)
{
    public double Dot(double[] byRow)
    {
        double sum = 0;
        for (int i = 0; i < Rows.Length; i++)
        {
            sum += Entries[i] * byRow[Rows[i]];
        }

        return sum;
    }
}
