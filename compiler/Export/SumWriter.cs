using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>Writes sums such as <c>x - 3 y</c>, wrapped well within the shortest line that an LP reader takes.</summary>
internal sealed class SumWriter(NameList columns, TextSink sink)
{
    private const int WrapAfter = 100;

    // A product is split only where a second name of the greatest length might not fit.
    private const int WrapProductAfter = 140;

    /// <summary>Whether no term has been written since <see cref="Begin"/>.</summary>
    public bool IsEmpty { get; private set; } = true;

    public void Begin() => IsEmpty = true;

    public void Term(int column, double coefficient)
    {
        Wrap(WrapAfter).Write(coefficient < 0 ? " - "u8 : IsEmpty ? " "u8 : " + "u8);
        if (Math.Abs(coefficient) != 1)
        {
            sink.Number(Math.Abs(coefficient)).Write(" "u8);
        }

        columns.Write(sink, column);
        IsEmpty = false;
    }

    public void Product(int first, int second, double coefficient)
    {
        Term(first, coefficient);
        if (first == second)
        {
            sink.Write(" ^2"u8);
        }
        else
        {
            columns.Write(Wrap(WrapProductAfter).Write(" * "u8), second);
        }
    }

    /// <summary>Writes a row's left side. No reader takes an empty one, so that becomes 0 times a column.</summary>
    public TextSink Row(LinearModel model, int row)
    {
        var termColumns = model.ColumnsOf(row);
        var coefficients = model.CoefficientsOf(row);
        Begin();
        for (int term = 0; term < termColumns.Length; term++)
        {
            Term(termColumns[term], coefficients[term]);
        }

        if (IsEmpty)
        {
            Term(0, 0);
        }

        return sink;
    }

    private TextSink Wrap(int after) => sink.Column > after ? sink.EndLine().Write("   "u8) : sink;
}
