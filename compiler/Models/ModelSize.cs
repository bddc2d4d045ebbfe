namespace CellFormation;

/// <summary>How large a linear model is.</summary>
public sealed record ModelSize
{
    internal ModelSize(int binaries, int integers, int continuous, int constraints, int nonzeros) =>
        (Binaries, Integers, Continuous, Constraints, Nonzeros) = (binaries, integers, continuous, constraints, nonzeros);

    /// <summary>The variables that are 0 or 1.</summary>
    public int Binaries { get; }

    /// <summary>The other whole-number variables.</summary>
    public int Integers { get; }

    /// <summary>The variables that may be fractions.</summary>
    public int Continuous { get; }

    /// <summary>The rows. A two-sided row counts once.</summary>
    public int Constraints { get; }

    /// <summary>The coefficients in all rows.</summary>
    public int Nonzeros { get; }
}
