namespace CellFormation.Engine.Allocation;

/// <summary>One way to make a part: a plan, a cell, and a place for each of the plan's steps.</summary>
internal readonly record struct PartChoice(int Plan, int Cell, ReadOnlyMemory<int> Places)
{
    public bool IsSameAs(PartChoice other) =>
        Plan == other.Plan && Cell == other.Cell && Places.Span.SequenceEqual(other.Places.Span);
}

/// <summary>A part that the linear programme divides between two choices. The first has the larger share.</summary>
/// <param name="First">The choice to try first.</param>
/// <param name="Second">The other.</param>
/// <param name="Share">The share of the second, above 0.</param>
/// <param name="CostDifference">By how much their own costs differ, which is what rounding the wrong way loses.</param>
internal sealed record DividedPart(PartChoice First, PartChoice Second, double Share, double CostDifference);
