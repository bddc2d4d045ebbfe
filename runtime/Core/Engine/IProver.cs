namespace CellFormation.Engine;

/// <summary>
/// A method that can show that no layout is better. It works in slices, so that the driver can share out the cores.
/// </summary>
internal interface IProver
{
    /// <summary>No layout scores above both this and the best one known. Null until the prover has a bound.</summary>
    Score? Bound { get; }

    /// <summary>The part of the next round that it deserves, from near 0 if it is stuck to 1 if it is making progress.</summary>
    double Priority { get; }

    /// <summary>What it has spent so far, in steps of about a nanosecond.</summary>
    long Work { get; }

    /// <summary>Spends about this much more work, and returns the best solution that it knows.</summary>
    Solution Advance(Solution best, long work, CancellationToken stop);
}
