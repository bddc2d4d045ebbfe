namespace CellFormation.Engine;

/// <summary>An exact objective value where higher is better: an efficacy, or minus a cost in whole units over 1.</summary>
internal readonly record struct Score(long Numerator, long Denominator = 1)
{
    public double Value => (double)Numerator / Denominator;

    public bool Beats(Score other) => Denominator == other.Denominator
        ? Numerator > other.Numerator
        : (Int128)Numerator * other.Denominator > (Int128)other.Numerator * Denominator;

    public static Score Lower(Score first, Score second) => first.Beats(second) ? second : first;
}

/// <summary>Each machine group's cell, and the score with the parts placed at their best. Some cells may have no group.</summary>
internal sealed record Solution(int[] CellOf, int CellCount, Score Score)
{
    /// <summary>The first wins a tie, so that the outcome does not depend on which thread was faster.</summary>
    public static Solution? Better(Solution? first, Solution? second) =>
        first is null || second?.Score.Beats(first.Score) == true ? second : first;
}
