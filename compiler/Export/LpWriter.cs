using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>Writes CPLEX LP, one method for each section. The section words are the spellings that every reader knows.</summary>
internal sealed class LpWriter(LinearModel model, ModelNames names, TextSink sink)
{
    private readonly SumWriter sum = new(names.Columns, sink);

    public void Write(IEnumerable<string> comments)
    {
        foreach (string comment in comments)
        {
            sink.Line($"\\ {comment}");
        }

        WriteObjective();
        WriteRows();
        WriteSection("Bounds", HasOwnBounds, WriteBounds);
        WriteSection("Generals", block => !IsBinary(block) && block.Kind != ColumnKind.Continuous, WriteName);
        WriteSection("Binaries", IsBinary, WriteName);
        sink.Line("End");
    }

    private static bool IsBinary(ColumnBlock block) => block is { Kind: ColumnKind.Binary, Lower: 0, Upper: 1 };

    private static bool HasOwnBounds(ColumnBlock block) =>
        !IsBinary(block) && block is not { Lower: 0, Upper: double.PositiveInfinity };

    // Readers number the columns as they meet them, and GLPK's solution file has only those numbers. Listing every column
    // here, even at no cost, gives the same numbers as in MPS.
    private void WriteObjective()
    {
        sink.Line(model.Maximize ? "Maximize" : "Minimize").Write($" {SolverNames.Objective}:");
        sum.Begin();
        for (int column = 0; column < model.ColumnCount; column++)
        {
            sum.Term(column, model.Costs.Span[column]);
        }

        if (!model.QuadraticCosts.IsEmpty)
        {
            sink.EndLine().Write("    + [");
            sum.Begin();
            foreach (var (first, second, coefficient) in Products.Of(model))
            {
                sum.Product(first, second, 2 * coefficient);
            }

            sink.Write(" ] / 2");
        }

        sink.EndLine();
    }

    private void WriteRows()
    {
        sink.Line("Subject To");
        for (int row = 0; row < model.RowCount; row++)
        {
            var bounds = RowBounds.Of(model, row);
            if (bounds.IsEquation)
            {
                WriteRow(row, "", " = "u8, bounds.Lower);
                continue;
            }

            // GLPK allows one comparison in a row.
            if (bounds.HasLower)
            {
                WriteRow(row, bounds.IsRange ? SolverNames.LowerSuffix : "", " >= "u8, bounds.Lower);
            }

            if (bounds.HasUpper)
            {
                WriteRow(row, bounds.IsRange ? SolverNames.UpperSuffix : "", " <= "u8, bounds.Upper);
            }
        }
    }

    private void WriteRow(int row, string suffix, ReadOnlySpan<byte> comparison, double side)
    {
        names.Rows.Write(sink.Write(" "u8), row).Write(suffix).Write(":"u8);
        sum.Row(model, row).Write(comparison).Number(side).EndLine();
    }

    private void WriteSection(string heading, Func<ColumnBlock, bool> belongs, Action<ColumnBlock, int> writeColumn)
    {
        foreach (var (index, block) in model.ColumnBlocks.Where(block => block.Count > 0 && belongs(block)).Index())
        {
            if (index == 0)
            {
                sink.Line(heading);
            }

            for (int column = block.Start; column < block.End; column++)
            {
                writeColumn(block, column);
                sink.EndLine();
            }
        }
    }

    private void WriteName(ColumnBlock block, int column) => names.Columns.Write(sink.Write(" "u8), column);

    private void WriteBounds(ColumnBlock block, int column)
    {
        (double.IsFinite(block.Lower) ? sink.Write(" "u8).Number(block.Lower) : sink.Write(" -inf"u8)).Write(" <="u8);
        WriteName(block, column);
        if (double.IsFinite(block.Upper))
        {
            sink.Write(" <= "u8).Number(block.Upper);
        }
    }
}
