using System.Globalization;

namespace CellFormation.Problems;

internal enum ObjectiveKind
{
    Efficacy,
    Exceptions,
    Weighted,
    Moves,
}

/// <summary>What makes one layout better than another.</summary>
public sealed record Objective
{
    private Objective(ObjectiveKind kind) => Kind = kind;

    /// <summary>Maximizes grouping efficacy: (ones − exceptions) / (ones + voids).</summary>
    public static Objective Efficacy { get; } = new(ObjectiveKind.Efficacy);

    /// <summary>Minimizes the uses of a machine outside the part's cell.</summary>
    public static Objective Exceptions { get; } = new(ObjectiveKind.Exceptions);

    /// <summary>Minimizes exceptions, each counted as often as its part's demand.</summary>
    public static Objective ExceptionsByDemand { get; } = new(ObjectiveKind.Exceptions) { ByDemand = true };

    /// <summary>Minimizes demand × consecutive operations in different cells. Every allowed plan must be ordered.</summary>
    public static Objective Moves { get; } = new(ObjectiveKind.Moves) { ByDemand = true };

    internal ObjectiveKind Kind { get; }

    internal decimal ExceptionWeight { get; private init; } = 1;

    internal decimal VoidWeight { get; private init; }

    /// <summary>Whether each part counts as often as its demand.</summary>
    internal bool ByDemand { get; private init; }

    /// <summary>The name in JSON.</summary>
    internal string Name => Kind.ToString().ToLowerInvariant();

    /// <summary>Minimizes a weighted sum. A weight is from 0 to 1,000,000,000, with at most six decimals.</summary>
    /// <param name="exceptions">The cost of one exception.</param>
    /// <param name="voids">The cost of one void.</param>
    public static Objective Weighted(decimal exceptions, decimal voids) =>
        new(ObjectiveKind.Weighted) { ExceptionWeight = exceptions, VoidWeight = voids };

    /// <summary>The statement that asks for this objective.</summary>
    public override string ToString() => Kind switch
    {
        ObjectiveKind.Efficacy => "maximize efficacy",
        ObjectiveKind.Moves => "minimize moves",
        ObjectiveKind.Exceptions => ByDemand ? "minimize exceptions by demand" : "minimize exceptions",
        _ => string.Create(
            CultureInfo.InvariantCulture, $"minimize {ExceptionWeight:0.######} * exceptions + {VoidWeight:0.######} * voids"),
    };
}
