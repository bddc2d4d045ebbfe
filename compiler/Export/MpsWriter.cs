using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>Writes free MPS, one method for each section.</summary>
internal sealed class MpsWriter(LinearModel model, ModelNames names, TextSink sink)
{
    // Some readers guess between fixed and free MPS. With the fields where fixed MPS has them, either guess is right.
    private const int FirstName = 5, SecondName = 15, Value = 25, MarkerKind = 40;

    // GLPK fails on OBJSENSE and CBC ignores it, so a maximum is written as the minimum of the negated objective.
    private readonly int sign = model.Maximize ? -1 : 1;

    public void Write(string name, IEnumerable<string> comments)
    {
        foreach (string comment in model.Maximize ? comments.Append("The objective is negated: minimize it.") : comments)
        {
            sink.Line($"* {comment}");
        }

        sink.Write("NAME").TabTo(SecondName).Line(name);
        WriteRows();
        WriteColumns();
        WriteRightHandSides();
        WriteRanges();
        WriteBounds();
        WriteProducts();
        sink.Line("ENDATA");
    }

    private void WriteRows()
    {
        sink.Line("ROWS").Write(" N").TabTo(FirstName).Line(SolverNames.Objective);
        for (int row = 0; row < model.RowCount; row++)
        {
            var bounds = RowBounds.Of(model, row);
            names.Rows.Write(sink.Write(bounds.IsEquation ? " E  "u8 : bounds.HasUpper ? " L  "u8 : " G  "u8), row).EndLine();
        }
    }

    private void WriteColumns()
    {
        sink.Line("COLUMNS");
        var terms = ColumnMajor.Of(model);
        bool inMarkers = false;
        foreach (var block in model.ColumnBlocks.Where(block => block.Count > 0))
        {
            if (inMarkers != (block.Kind != ColumnKind.Continuous))
            {
                WriteMarker(inMarkers = !inMarkers);
            }

            for (int column = block.Start; column < block.End; column++)
            {
                WriteColumn(column, terms);
            }
        }

        if (inMarkers)
        {
            WriteMarker(opens: false);
        }
    }

    private void WriteMarker(bool opens) =>
        sink.TabTo(FirstName).Write("MARKER").TabTo(SecondName).Write("'MARKER'").TabTo(MarkerKind)
            .Line(opens ? "'INTORG'" : "'INTEND'");

    private void WriteColumn(int column, ColumnMajor terms)
    {
        // Only an entry declares a column, so one that is in no row gets its cost even if that is 0.
        double cost = model.Costs.Span[column];
        if (cost != 0 || terms.Starts[column] == terms.Starts[column + 1])
        {
            StartEntry(column).Write(SolverNames.Objective);
            EndEntry(sign * cost);
        }

        for (int term = terms.Starts[column]; term < terms.Starts[column + 1]; term++)
        {
            names.Rows.Write(StartEntry(column), terms.Rows[term]);
            EndEntry(terms.Coefficients[term]);
        }
    }

    private void WriteRightHandSides()
    {
        sink.Line("RHS");
        for (int row = 0; row < model.RowCount; row++)
        {
            var bounds = RowBounds.Of(model, row);
            if ((bounds.HasUpper ? bounds.Upper : bounds.Lower) is var side and not 0)
            {
                names.Rows.Write(sink.Write("    RHS       "u8), row);
                EndEntry(side);
            }
        }
    }

    // A range on an L row is the one form whose sign no reader can take differently.
    private void WriteRanges()
    {
        bool isStarted = false;
        for (int row = 0; row < model.RowCount; row++)
        {
            if (RowBounds.Of(model, row) is { IsRange: true } bounds)
            {
                if (!isStarted)
                {
                    sink.Line("RANGES");
                    isStarted = true;
                }

                names.Rows.Write(sink.Write("    RANGE     "u8), row);
                EndEntry(bounds.Upper - bounds.Lower);
            }
        }
    }

    private void WriteBounds()
    {
        sink.Line("BOUNDS");
        foreach (var block in model.ColumnBlocks)
        {
            for (int column = block.Start; column < block.End; column++)
            {
                WriteBounds(block, column);
            }
        }
    }

    // Readers differ on the default bounds of a marked column, so it gets both. The lower one comes first, because CBC
    // moves it on a lone negative upper bound.
    private void WriteBounds(ColumnBlock block, int column)
    {
        bool isMarked = block.Kind != ColumnKind.Continuous;
        if (block is { Kind: ColumnKind.Binary, Lower: 0, Upper: 1 })
        {
            WriteBound(" BV"u8, column, double.PositiveInfinity);
            return;
        }

        if (isMarked || block.Lower != 0)
        {
            WriteBound(double.IsFinite(block.Lower) ? " LO"u8 : " MI"u8, column, block.Lower);
        }

        if (isMarked || double.IsFinite(block.Upper))
        {
            WriteBound(double.IsFinite(block.Upper) ? " UP"u8 : " PL"u8, column, block.Upper);
        }
    }

    private void WriteBound(ReadOnlySpan<byte> kind, int column, double value)
    {
        names.Columns.Write(sink.Write(kind).Write(" BOUND     "u8), column);
        (double.IsFinite(value) ? sink.TabTo(Value).Number(value) : sink).EndLine();
    }

    // The section holds one triangle of Q in x'Qx / 2, so only a square's coefficient is doubled.
    private void WriteProducts()
    {
        if (model.QuadraticCosts.IsEmpty)
        {
            return;
        }

        sink.Line("QUADOBJ");
        foreach (var (first, second, coefficient) in Products.Of(model))
        {
            names.Columns.Write(StartEntry(first), second);
            EndEntry(sign * coefficient * (first == second ? 2 : 1));
        }
    }

    private TextSink StartEntry(int column) => names.Columns.Write(sink.TabTo(FirstName), column).TabTo(SecondName);

    private void EndEntry(double value) => sink.TabTo(Value).Number(value).EndLine();
}
