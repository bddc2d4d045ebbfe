using System.Text.RegularExpressions;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>Reads a data file as an instance, recognising its shape from its content.</summary>
internal static partial class DataFile
{
    /// <summary>Returns null after reporting what is wrong.</summary>
    public static Instance? Read(string instanceName, DataRequest request, DiagnosticBag diagnostics)
    {
        if (InputFile.ReadText(request.Path, Limits.DataFileBytes, request.NamedAt, diagnostics) is not { } source)
        {
            return null;
        }

        var lines = SplitIntoWords(source);
        if (lines.Count == 0)
        {
            diagnostics.Add(Catalog.FileEmpty(source.Start));
            return null;
        }

        bool isList = IncidenceList.Matches(lines);
        string shape = isList ? "an incidence list" : "a matrix";
        diagnostics.AddRange(request.Mappings.Select(mapping => Catalog.MappingDoesNotApply(mapping.Span, shape)));
        if ((isList ? IncidenceList.Read(lines, diagnostics) : WordMatrix.Read(lines, diagnostics)) is not { } matrix)
        {
            return null;
        }

        var machines = Labels("machine", "M", matrix.RowNames, matrix.RowCount, diagnostics);
        var parts = Labels("part", "P", matrix.ColumnNames, matrix.Columns.Length, diagnostics);
        diagnostics.Add(Catalog.DataRead(source.Start, $"{shape}: {Wording.Count(machines.Length, "machine")}, {Wording.Count(parts.Length, "part")}"));
        return new(instanceName, machines, [.. parts.Select((name, j) => new Part(name, 1, [new Plan("1", [.. matrix.Columns[j]], isOrdered: false)]))]);
    }

    private static ImmutableArray<string> Labels(string kind, string prefix, IReadOnlyList<Token>? given, int count, DiagnosticBag diagnostics)
    {
        var table = new NameTable(kind, diagnostics);
        foreach (var word in given ?? [])
        {
            table.Declare(word.Value, word.Span);
        }

        return [.. given?.Select(word => word.Value) ?? Enumerable.Range(1, count).Select(number => $"{prefix}{number}")];
    }

    private static List<IReadOnlyList<Token>> SplitIntoWords(SourceText source) =>
    [
        .. Enumerable.Range(0, source.LineCount).Select(source.LineAt)
            .Select(line => Word().Matches(line.Text.Split('#')[0])
                .Select(word => new Token(TokenKind.Word, word.Value, new(source, line.Start + word.Index, word.Length))).ToList())
            .Where(words => words.Count > 0),
    ];

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();
}
