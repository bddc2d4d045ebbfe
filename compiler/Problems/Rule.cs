using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>A shop rule. Machines, parts and plans are given by index.</summary>
public abstract record Rule
{
    private protected Rule()
    {
    }

    internal SourceSpan Span { get; init; } = SourceSpan.None;
}

/// <summary>These machines share a cell.</summary>
/// <param name="Machines">Two or more different machines.</param>
public sealed record TogetherRule(ImmutableArray<int> Machines) : Rule;

/// <summary>No two of these machines share a cell.</summary>
/// <param name="Machines">Two or more different machines.</param>
public sealed record ApartRule(ImmutableArray<int> Machines) : Rule;

/// <summary>The part must use this plan, or must not.</summary>
/// <param name="Part">The part.</param>
/// <param name="Plan">One of that part's plans.</param>
/// <param name="Required">True to require the plan, false to forbid it.</param>
public sealed record PlanRule(int Part, int Plan, bool Required) : Rule;
