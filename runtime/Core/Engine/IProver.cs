namespace CellFormation.Engine;

/// <summary>A method that can show that no layout is better.</summary>
internal interface IProver : IMethod
{
    /// <summary>No layout scores above both this and the incumbent. Null until the prover has a bound.</summary>
    Score? Bound { get; }

    /// <summary>The part of the next round that it deserves, from near 0 if it is stuck to 1 if it is making progress.</summary>
    double Priority { get; }

    /// <summary>It gets no turn until the rounds have lasted this long, which spares a quick run its setting up.</summary>
    long Delay => 0;

    /// <summary>
    /// By pair of groups: how far its relaxation has them in one cell, if it knows. The search starts near that.
    /// </summary>
    double[]? Guide => null;
}
