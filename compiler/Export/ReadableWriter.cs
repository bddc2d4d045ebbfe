using System.Globalization;
using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>Writes the intermediate model for people: the user's own names, and a two-sided row as one row.</summary>
internal sealed class ReadableWriter(LinearModel model, TextSink sink)
{
    private readonly ModelNames names = ModelNames.Of(model, block => block.Axes.Length == 0
        ? new(block, block.Prefix, [], "")
        : new(block, $"{block.Prefix}[", [.. block.Axes.Select(axis => axis.Select(Spell).ToArray())], ", ", "]"));

    public void Write(IEnumerable<string> comments)
    {
        var size = model.Size;
        string counts = $"{size.Binaries} binary, {size.Integers} integer, {size.Continuous} continuous, "
            + $"{size.Constraints} rows, {size.Nonzeros} nonzeros";
        foreach (string comment in comments.Append(counts))
        {
            sink.Line($"# {comment}");
        }

        var sum = new SumWriter(names.Columns, sink);
        WriteObjective(sum);
        WriteRows(sum);
        WriteColumns();
    }

    /// <summary>Quotes a label that could be taken for the file's own punctuation, and escapes what would not show.</summary>
    private static string Spell(string label) => label.Any(c => c is ',' or '[' or ']' || NeedsEscape(c))
        ? $"\"{string.Concat(label.Select(c => c is '"' or '\\' ? $"\\{c}" : NeedsEscape(c) ? $"\\u{(int)c:X4}" : $"{c}"))}\""
        : label;

    private static bool NeedsEscape(char character) => character is '"' or '\\' || char.GetUnicodeCategory(character)
        is UnicodeCategory.Control or UnicodeCategory.Format
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;

    private void WriteObjective(SumWriter sum)
    {
        sink.EndLine().Line(model.Maximize ? "maximize" : "minimize").Write(" ");
        for (int column = 0; column < model.ColumnCount; column++)
        {
            if (model.Costs.Span[column] is var cost and not 0)
            {
                sum.Term(column, cost);
            }
        }

        foreach (var (first, second, coefficient) in Products.Of(model))
        {
            sum.Product(first, second, coefficient);
        }

        sink.Line(sum.IsEmpty ? " 0" : "");
    }

    private void WriteRows(SumWriter sum)
    {
        sink.EndLine().Line("subject to");
        for (int row = 0; row < model.RowCount; row++)
        {
            var bounds = RowBounds.Of(model, row);
            names.Rows.Write(sink.Write("  "u8), row).Write(":"u8);
            if (bounds.IsRange)
            {
                sink.Write(" "u8).Number(bounds.Lower).Write(" <="u8);
            }

            sum.Row(model, row).Write(bounds.IsEquation ? " = "u8 : bounds.HasUpper ? " <= "u8 : " >= "u8)
                .Number(bounds.HasUpper ? bounds.Upper : bounds.Lower).EndLine();
        }
    }

    private void WriteColumns()
    {
        sink.EndLine().Line("columns");
        foreach (var block in model.ColumnBlocks)
        {
            string domain = $": {block.Kind.ToString().ToLowerInvariant()}"
                + (block.Kind == ColumnKind.Binary ? "" : $" {Bound(block.Lower)}..{Bound(block.Upper)}");
            for (int column = block.Start; column < block.End; column++)
            {
                names.Columns.Write(sink.Write("  "u8), column).Line(domain);
            }
        }
    }

    private static string Bound(double value) => double.IsFinite(value) ? value.ToString(CultureInfo.InvariantCulture) : "";
}
