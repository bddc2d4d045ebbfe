using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>The alike machines that stand behind one name in the routes.</summary>
public sealed record WorkCenter
{
    internal const int SecondsPerHour = 3_600;

    /// <summary>One machine with no limit on its hours, of which no more can be bought.</summary>
    internal static WorkCenter OneMachine { get; } = new();

    /// <summary>How many machines the shop owns, at least one.</summary>
    public int Count { get; init; } = 1;

    /// <summary>The hours that each machine has in the demand's period, or null for no limit.</summary>
    public decimal? Hours { get; init; }

    /// <summary>What one more machine costs for that period, or null if none can be bought.</summary>
    public decimal? Price { get; init; }

    /// <summary>The names of its single machines, which routes and layouts may use in place of its own.</summary>
    internal ImmutableArray<string> Members { get; init; } = [];

    /// <summary>The statement or row that describes it.</summary>
    internal SourceSpan? Span { get; init; }
}
