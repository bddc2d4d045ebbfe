namespace CellFormation.Data;

/// <summary>What speaks for a column in a role, and against it.</summary>
/// <param name="Heading">The weight of its heading, or of the statement that names it.</param>
/// <param name="Values">The weight of its values, which is negative if they speak against it.</param>
/// <param name="Objection">The strongest thing against it, as in "its values are dates".</param>
internal sealed record Evidence(double Heading, double Values = 0, string? Objection = null)
{
    /// <summary>A stated mapping always wins.</summary>
    public const double Statement = 20;

    /// <summary>The best of the headings that name the role outright. It takes a strong objection to outweigh it.</summary>
    public const double BestHeading = 6;

    public const double ClearHeading = 4.5;

    /// <summary>A heading such as "Process" or "Location", which needs the values to agree.</summary>
    public const double VagueHeading = 2;

    /// <summary>A column is read without asking from this weight on. Values alone never reach it.</summary>
    public const double Enough = 3;

    /// <summary>A column is suggested from this weight on.</summary>
    public const double Plausible = 1;

    /// <summary>Two columns are rivals if their weights differ by no more.</summary>
    public const double Close = 0.5;

    /// <summary>One way in which the values fit the role.</summary>
    public const double Sign = 1, FaintSign = 0.5;

    /// <summary>What speaks against the role, up to values that are of another kind altogether.</summary>
    public const double Unlikely = -2, Unusual = -3, WrongKind = -6;

    public double Weight => Heading + Values;

    /// <summary>The start for any column of names, which dates and sums of money are not.</summary>
    public static Evidence OfNames(double heading, ColumnProfile values) => new Evidence(heading)
        .Against(values.AreDates, WrongKind, "its values are dates or times")
        .Against(values.AreMoney, WrongKind, "its values are sums of money");

    public Evidence For(bool holds, double weight) => holds ? this with { Values = Values + weight } : this;

    /// <summary>Objections are raised strongest first. One without a reason only lowers the weight.</summary>
    public Evidence Against(bool holds, double weight, string? reason = null) =>
        holds ? new(Heading, Values + weight, Objection ?? reason) : this;
}
