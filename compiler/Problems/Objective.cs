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
internal sealed record Objective
{
    private Objective(ObjectiveKind kind) => Kind = kind;

    public static Objective Efficacy { get; } = new(ObjectiveKind.Efficacy);

    public static Objective Exceptions { get; } = new(ObjectiveKind.Exceptions);

    public static Objective ExceptionsByDemand { get; } = new(ObjectiveKind.Exceptions) { ByDemand = true };

    public static Objective Moves { get; } = new(ObjectiveKind.Moves) { ByDemand = true };

    public ObjectiveKind Kind { get; }

    public decimal ExceptionWeight { get; private init; } = 1;

    public decimal VoidWeight { get; private init; }

    /// <summary>Whether each part counts as often as its demand.</summary>
    public bool ByDemand { get; private init; }

    /// <summary>The name in JSON.</summary>
    public string Name => Kind.ToString().ToLowerInvariant();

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
