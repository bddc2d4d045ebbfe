namespace CellFormation.Problems;

/// <summary>How long an operation takes. Every time is in seconds.</summary>
public sealed record OperationTime
{
    /// <summary>An operation that takes no time, or whose time is not known.</summary>
    internal static OperationTime None { get; } = new();

    /// <summary>The time for one piece.</summary>
    public decimal Piece { get; init; }

    /// <summary>The time for the whole demand. If it is given, it takes the place of demand × <see cref="Piece"/>.</summary>
    public decimal? Total { get; init; }

    /// <summary>The time for one setup.</summary>
    public decimal Setup { get; init; }

    /// <summary>The pieces for each setup, above 0. Without it, there is one setup.</summary>
    public decimal? Lot { get; init; }

    /// <summary>Demand × time + setups, rounded up to a whole second. A load past the limit comes back as just past it.</summary>
    internal long LoadFor(decimal demand)
    {
        // The product comes first, so that a whole result is not rounded up for the sake of a third of a lot.
        decimal setups = demand == 0 ? 0 : Lot is { } lot ? demand * Setup / lot : Setup;
        decimal load = (Total ?? demand * Piece) + setups;
        return (long)Math.Min(Math.Ceiling(load), Limits.LoadSeconds + 1);
    }
}
