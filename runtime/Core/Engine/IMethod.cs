namespace CellFormation.Engine;

/// <summary>A search or a prover. It works in turns, so that the portfolio can share out the cores.</summary>
internal interface IMethod
{
    /// <summary>What the log calls it.</summary>
    string Name { get; }

    /// <summary>
    /// What it has spent so far, in steps of about a nanosecond. Unlike a clock, that is the same in every run.
    /// </summary>
    long Work { get; }

    /// <summary>Spends about this much more work, and returns the incumbent or a better solution.</summary>
    Solution Advance(Solution incumbent, long work, CancellationToken stop);
}
