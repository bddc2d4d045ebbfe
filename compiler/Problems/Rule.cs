using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>A shop rule. Machines, parts and plans are given by index.</summary>
internal abstract record Rule
{
    public SourceSpan Span { get; init; } = SourceSpan.None;
}

/// <summary>These machines share a cell.</summary>
internal sealed record TogetherRule(ImmutableArray<int> Machines) : Rule;

/// <summary>No two of these machines share a cell.</summary>
internal sealed record ApartRule(ImmutableArray<int> Machines) : Rule;

/// <summary>The part must use this plan, or must not.</summary>
internal sealed record PlanRule(int Part, int Plan, bool Required) : Rule;
