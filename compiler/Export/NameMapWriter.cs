using System.Text.Encodings.Web;
using System.Text.Json;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Export;

/// <summary>Writes the name map: JSON with a line for each column and row, such as <c>["x_Saw_2", "x", "Saw", "2"]</c>.</summary>
internal static class NameMapWriter
{
    /// <summary>Follows the export's whole name.</summary>
    public const string Suffix = ".names.json";

    /// <summary>Users store name maps. Raise this when a member changes its meaning, and go on reading old versions.</summary>
    public const int Version = 1;

    public static void Write(Problem problem, LinearModel model, Stream stream, CancellationToken cancellation)
    {
        var sink = new TextSink(stream, cancellation);
        var names = SolverNames.Of(model);
        var meanings = ModelNames.Of(model, block => new(
            block,
            Quote(block.Prefix) + (block.Axes.Length > 0 ? ", " : ""),
            [.. block.Axes.Select(axis => axis.Select(Quote).ToArray())],
            ", "));
        sink.Line("{").Line($"  \"version\": {Version},")
            .Line($"  \"run\": {Quote(RunLabel.Of(problem))},")
            .Line($"  \"settings\": {Quote(RunLabel.Settings(problem))},")
            .Line($"  \"fingerprint\": {Quote(Fingerprint.Of(model))},");
        WriteList(sink, "columns", names.Columns, meanings.Columns).Line(",");
        WriteList(sink, "rows", names.Rows, meanings.Rows).EndLine().Line("}").Flush();
    }

    // Utf8JsonWriter would put every string on a line of its own, or the whole file on one.
    private static TextSink WriteList(TextSink sink, string member, NameList names, NameList meanings)
    {
        sink.Line($"  \"{member}\": [");
        for (int index = 0; index < names.Count; index++)
        {
            names.Write(sink.Write("    [\""u8), index).Write("\", "u8);
            meanings.Write(sink, index).Write(index + 1 < names.Count ? "],"u8 : "]"u8).EndLine();
        }

        return sink.Write("  ]");
    }

    private static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
