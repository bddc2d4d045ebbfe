namespace CellFormation.Engine;

/// <summary>A method that can show that no layout is better. It works in slices, so that the driver can share out the cores.</summary>
internal interface IProver
{
    /// <summary>No layout scores above both this and the best one known. Null until the prover has a bound.</summary>
    Score? Bound { get; }

    /// <summary>The part of the next round that it deserves, from 0 for one that has given up to 1 for one that is making progress.</summary>
    double Promise { get; }

    /// <summary>Spends about this much work, in steps of about a nanosecond, and returns the best solution that it knows.</summary>
    Solution Advance(Solution best, long work, CancellationToken stop);
}
