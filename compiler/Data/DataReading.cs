using CellFormation.Problems;

namespace CellFormation.Data;

/// <summary>A mapping statement that spells out how a file was read, with its value as a scenario writes it.</summary>
internal sealed record Stated(string Keyword, string Value)
{
    public override string ToString() => $"{Keyword} {Value}";
}

/// <summary>What a data file held.</summary>
/// <param name="Instance">The shop.</param>
/// <param name="Shape">In words, as in "a matrix".</param>
/// <param name="Mapping">The statements that spell out how it was read.</param>
internal sealed record DataReading(Instance Instance, string Shape, ImmutableArray<Stated> Mapping)
{
    /// <summary>The statement that would give a unit to times that have none, if the file has such.</summary>
    public string? UnitlessTime { get; init; }

    public string Summary => $"{Shape}: {ShopSummary.Of(Instance)}";

    public static string Describe(IEnumerable<Stated> mapping) =>
        string.Concat(mapping.Where(pair => pair.Value != "none")
            .Select((pair, index) => $"{(index == 0 ? ";" : ",")} {pair.Keyword} = {pair.Value}"));
}
