namespace CellFormation;

/// <summary>The stated limits on input. Each is checked before memory is spent on it.</summary>
internal static class Limits
{
    public const long ScenarioBytes = 16L << 20;
    public const long DataFileBytes = 256L << 20;
    public const long UnpackedWorkbookBytes = 512L << 20;

    /// <summary>Rows times columns, of a matrix or of the sheets of a workbook.</summary>
    public const int GridValues = 50_000_000;

    public const int RowCharacters = 8_000_000;
    public const int Machines = 5_000;
    public const int Parts = 500_000;
    public const int PlansPerPart = 1_000;

    /// <summary>The rows of a joined table, which is held in memory.</summary>
    public const int JoinedRows = 2_000_000;

    /// <summary>The files that are read as one table.</summary>
    public const int DataFiles = 1_000;

    public const int ExtendsDepth = 100;
    public const int SweepRuns = 1_000;
    public const long ModelNonzeros = 50_000_000;

    /// <summary>The largest count, demand or weight.</summary>
    public const int Number = 1_000_000_000;

    /// <summary>The decimals of a demand or a weight.</summary>
    public const int Decimals = 6;

    /// <summary>The load of all plans together, in seconds. Ten thousand times as much is still exact in a double.</summary>
    public const long LoadSeconds = 100_000_000_000;

    /// <summary>The hours of one machine.</summary>
    public const int Hours = 1_000_000;

    /// <summary>The largest objective, in its smallest unit. Sums below it are exact in a double, with room to spare.</summary>
    public const long ObjectiveUnits = 1L << 50;
}
