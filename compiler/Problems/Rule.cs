using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>A shop rule. Machines, parts and plans are given by index.</summary>
public abstract record Rule
{
    private protected Rule()
    {
    }

    internal SourceSpan Span { get; init; } = SourceSpan.None;

    /// <summary>Ends every switch over the kinds of rule, so that a new kind cannot be skipped.</summary>
    internal InvalidOperationException Unknown() => new($"A {GetType().Name} cannot be honoured here.");
}

/// <summary>These machines share a cell, with every machine of their work centres.</summary>
/// <param name="Machines">Different machines or work centres. One alone keeps a work centre whole.</param>
public sealed record TogetherRule(ImmutableArray<int> Machines) : Rule;

/// <summary>No two of these machines or work centres share a cell.</summary>
/// <param name="Machines">Two or more different machines.</param>
public sealed record ApartRule(ImmutableArray<int> Machines) : Rule;

/// <summary>The part must use this plan, or must not.</summary>
/// <param name="Part">The part.</param>
/// <param name="Plan">One of that part's plans.</param>
/// <param name="Required">True to require the plan, false to forbid it.</param>
public sealed record PlanRule(int Part, int Plan, bool Required) : Rule;

/// <summary>These machines, with every machine of their work centres, stay in their cells of the baseline.</summary>
/// <param name="Machines">One or more different machines or work centres.</param>
public sealed record PinRule(ImmutableArray<int> Machines) : Rule;

/// <summary>
/// At least <paramref name="Relocations"/> owned machines must change cells to get from <paramref name="From"/> to the layout,
/// however their cells are matched. A machine that only one of the two has bought does not count.
/// </summary>
internal sealed record DistanceRule(Floor From, int Relocations) : Rule;
