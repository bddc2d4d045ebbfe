using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>A 0/1 matrix written as rows of words. The header and the row names are optional.</summary>
/// <param name="RowNames">The name of each row, or null.</param>
/// <param name="ColumnNames">The name of each column, or null.</param>
/// <param name="RowCount">The rows, without the header.</param>
/// <param name="Columns">For each column, the rows that hold a 1.</param>
internal sealed record WordMatrix(
    IReadOnlyList<Token>? RowNames, IReadOnlyList<Token>? ColumnNames, int RowCount, List<int>[] Columns)
{
    /// <summary>Returns null after reporting what is wrong.</summary>
    public static WordMatrix? Read(IReadOnlyList<IReadOnlyList<Token>> lines, DiagnosticBag diagnostics)
    {
        int errors = diagnostics.ErrorCount;
        var header = lines.Count > 1 && IsHeader(lines[0], lines[1]) ? lines[0] : null;
        var rows = lines.Skip(header is null ? 0 : 1).ToList();
        int usualLength = rows.Count == 0 ? 0 : rows.GroupBy(row => row.Count).MaxBy(group => group.Count())!.Key;
        bool named = usualLength == header?.Count + 1 || LookLikeNames([.. rows.Select(row => row[0])]);
        int skip = named ? 1 : 0;

        var columns = new List<int>[header?.Count ?? Math.Max(0, usualLength - skip)];
        for (int c = 0; c < columns.Length; c++)
        {
            columns[c] = [];
        }

        foreach (var (r, row) in rows.Index())
        {
            if (row.Count - skip != columns.Length)
            {
                diagnostics.Add(Catalog.RaggedMatrix(row[0].Span.Through(row[^1].Span), row.Count - skip, columns.Length));
                continue;
            }

            foreach (var (c, entry) in row.Skip(skip).Index())
            {
                if (!IsEntry(entry))
                {
                    diagnostics.Add(Catalog.BadMatrixEntry(entry.Span));
                }
                else if (entry.Value == "1")
                {
                    columns[c].Add(r);
                }
            }
        }

        return diagnostics.ErrorCount > errors
            ? null
            : new(named ? [.. rows.Select(row => row[0])] : null, header, rows.Count, columns);
    }

    private static bool IsEntry(Token token) => token.Kind != TokenKind.Quoted && token.Value is "0" or "1" or ".";

    // Names may be numbers, but a mistyped entry must not turn a row or a column into names.
    private static bool LookLikeNames(IReadOnlyList<Token> words) =>
        words.Count(IsEntry) <= 1 && words.Any(word => !IsEntry(word)) && !words.Any(word => IsEntry(word) && word.Value != "1");

    private static bool IsHeader(IReadOnlyList<Token> first, IReadOnlyList<Token> second) =>
        LookLikeNames(first) && (
            second.Count == first.Count + 1 || first.Skip(1).Any(word => !IsEntry(word)) || second.All(IsEntry));
}
