using System.Text.Json;
using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Export;

namespace CellFormation.Solutions;

/// <summary>A name map as read back: what an export's columns mean, and which model it was.</summary>
/// <param name="Run">The model's name and its swept settings.</param>
/// <param name="Settings">The export's settings, for messages.</param>
/// <param name="Fingerprint">See <see cref="Export.Fingerprint"/>.</param>
/// <param name="Columns">In file order, each column's exported name, its prefix and its labels.</param>
internal sealed record NameMap(string Run, string Settings, string Fingerprint, string[][] Columns)
{
    private const long MostBytes = 2_000_000_000;

    private Dictionary<string, int>? indexOfName;

    public string Path { get; private init; } = "";

    /// <exception cref="SolutionException">The file cannot be read, or is no name map of a known version.</exception>
    public static NameMap Read(string path)
    {
        var (at, faults) = (InputFile.Whole(path), new DiagnosticBag());
        byte[] bytes = InputFile.ReadBytes(path, MostBytes, at, faults) ?? throw new SolutionException(faults.ToSorted()[0]);
        try
        {
            using var json = JsonDocument.Parse(new MemoryStream(bytes));
            var root = json.RootElement;
            if (root.GetProperty("version").GetInt32() is var version and not NameMapWriter.Version)
            {
                throw new SolutionException(Catalog.BadNameMap(
                    at, $"it has version {version}, and this release reads version {NameMapWriter.Version}"));
            }

            string Member(string name) => Text(root.GetProperty(name));
            string[][] columns = [.. root.GetProperty("columns").EnumerateArray().Select(Column)];
            return new(Member("run"), Member("settings"), Member("fingerprint"), columns) { Path = path };
        }
        catch (Exception e) when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new SolutionException(Catalog.BadNameMap(at, e is JsonException { LineNumber: { } line }
                ? $"it is cut short or is not JSON, at line {line + 1}"
                : "a member is missing or of the wrong type"));
        }
    }

    public int? IndexOf(string name) =>
        (indexOfName ??= Columns.Index().DistinctBy(column => column.Item[0]).ToDictionary(c => c.Item[0], c => c.Index))
        .TryGetValue(name, out int index) ? index : null;

    /// <summary>The column's name for people, as the model spells it.</summary>
    public string Describe(int index) => Columns[index] is [_, var prefix, .. { Length: > 0 } labels]
        ? $"{prefix}[{string.Join(", ", labels)}]"
        : Columns[index][1];

    private static string[] Column(JsonElement entry) =>
        entry.GetArrayLength() >= 2 ? [.. entry.EnumerateArray().Select(Text)] : throw new FormatException();

    private static string Text(JsonElement element) => element.GetString() ?? throw new FormatException();
}
