namespace CellFormation;

/// <summary>What the command line can add to a file.</summary>
internal sealed record CompileOptions
{
    /// <summary>The models to compile; all of them if empty.</summary>
    public IReadOnlyList<string> Models { get; init; } = [];

    /// <summary>Model statements that are applied last, in this order.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>A second place to look for <c>from</c> files.</summary>
    public string? DataFolder { get; init; }
}
