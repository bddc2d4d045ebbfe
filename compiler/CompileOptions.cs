namespace CellFormation;

/// <summary>What a caller can add to a file.</summary>
public sealed record CompileOptions
{
    /// <summary>The models to compile; all of them if empty.</summary>
    internal IReadOnlyList<string> Models { get; init; } = [];

    /// <summary>Statements such as <c>cells 4</c>, which are applied last to every model, in this order.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>A second place to look for <c>from</c> files.</summary>
    public string? DataFolder { get; init; }
}
