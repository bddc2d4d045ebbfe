using CellFormation.Diagnostics;

namespace CellFormation.Binding;

/// <summary>What one row of a table, or one statement, says of a work centre. Null stands for what it leaves open.</summary>
/// <param name="Name">The work centre's name.</param>
/// <param name="Span">The row or the statement.</param>
internal sealed record WorkCenterRow(string Name, SourceSpan Span)
{
    public int? Count { get; init; }

    /// <summary>The hours of each machine.</summary>
    public decimal? Hours { get; init; }

    public decimal? Price { get; init; }

    public ImmutableArray<WorkCenterMember> Members { get; init; } = [];
}

/// <summary>A single machine of a work centre, and the place that says so.</summary>
internal sealed record WorkCenterMember(string Name, SourceSpan Span);
