using CellFormation.Problems;

namespace CellFormation.Data;

/// <summary>What a data file held.</summary>
/// <param name="Instance">The shop.</param>
/// <param name="Shape">In words, as in "a matrix".</param>
/// <param name="Mapping">The mapping statements that spell out how it was read, with their values as a scenario writes
/// them.</param>
internal sealed record DataReading(Instance Instance, string Shape, ImmutableArray<(string Keyword, string Value)> Mapping)
{
    /// <summary>The statement that would give a unit to times that have none, if the file has such.</summary>
    public string? UnitlessTime { get; init; }

    public string Summary => $"{Shape}: {ShopSummary.Of(Instance)}";

    public static string Describe(IEnumerable<(string Keyword, string Value)> mapping) =>
        string.Concat(mapping.Where(pair => pair.Value != "none")
            .Select((pair, index) => $"{(index == 0 ? ";" : ",")} {pair.Keyword} = {pair.Value}"));
}
