namespace CellFormation.Data;

/// <summary>What a column holds. Those before <see cref="Order"/> are also mapping statements.</summary>
internal enum Role
{
    Part,
    Machine,
    Route,
    Plan,
    Sequence,
    Demand,
    Time,
    TotalTime,
    SetupTime,
    Lot,

    /// <summary>How many pieces a time is for.</summary>
    BaseQuantity,

    /// <summary>When an operation began.</summary>
    Start,
    End,
    Cost,
    WorkCenter,
    Count,
    Hours,
    Price,

    /// <summary>A work order, or a case in an event log.</summary>
    Order,

    /// <summary>Whether a row of an event log is an operation's start or its end.</summary>
    Lifecycle,

    /// <summary>What else stands beside a matrix.</summary>
    Margin,

    /// <summary>What else an export has, and is neither a part nor a machine.</summary>
    Detail,
}

internal static class Roles
{
    public static readonly Role[] Mappable = Array.FindAll(Enum.GetValues<Role>(), role => role < Role.Order);

    private static readonly string[] Keywords =
    [
        "part", "machine", "route", "plan", "sequence", "demand", "time", "total time", "setup time", "lot", "base quantity",
        "start", "end", "cost", "work center", "count", "hours", "price", "order", "lifecycle", "margin", "detail",
    ];

    public static int Count => Keywords.Length;

    public static string Keyword(this Role role) => Keywords[(int)role];
}
