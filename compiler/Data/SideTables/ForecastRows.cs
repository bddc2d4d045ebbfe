using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.SideTables;

/// <summary>Adds up the rows of a forecast for each part. A row that names no part continues the part above it.</summary>
internal sealed class ForecastRows(ForecastMap map, DiagnosticBag diagnostics)
{
    /// <summary>In place of a value's index, where each row is one piece.</summary>
    private const int OnePiece = -1;

    private readonly Header header = map.Header;
    private readonly NumberColumn numbers = new(map.Header.Table);
    private readonly Remarks remarks = new(), withoutDemand = new(), withoutPart = new();
    private readonly OrderedDictionary<string, (Field At, List<int> Values)> parts = new(Names.Comparer);
    private List<int>? values, lastValues;
    private Row? unnamedLast;

    public List<(Field Part, decimal Demand)> Read()
    {
        foreach (var row in header.Body(diagnostics))
        {
            Read(row, row.At(map.Part), row.At(map.Demand ?? -1));
        }

        // A last row without a part continues the part above it, unless it is the sum of the column.
        var read = numbers.ReadRounded("a demand", null, diagnostics);
        decimal Sum(List<int> indexes) => indexes.Sum(index => index == OnePiece ? 1 : read[index] ?? 0);
        if (unnamedLast is not null && parts.Count > 1 && parts.Values.Sum(part => Sum(part.Values)) == 2 * read[lastValues![^1]])
        {
            lastValues.RemoveAt(lastValues.Count - 1);
            remarks.LeaveOut(unnamedLast);
        }

        remarks.Report("a total, a note or a repeated header", diagnostics);
        withoutDemand.Report("a forecast without a number", diagnostics);
        withoutPart.Report("an order without a part", diagnostics);
        return [.. parts.Values.Select(part => (part.At, Sum(part.Values)))];
    }

    private void Read(Row row, Field name, Field demand)
    {
        if (Remarks.IsTotal(row.FirstText) || header.IsRepeatedBy(row) || name.Text.EndsWith(" Total", StringComparison.Ordinal)
            || (demand.IsEmpty
                && (name.IsEmpty || (Remarks.IsNote(name.Text) && (map.Demand is not null || row.Filled.Count() == 1)))))
        {
            (map.Demand is null && name.IsEmpty ? withoutPart : remarks).LeaveOut(row);
            return;
        }

        if (!name.IsEmpty && parts.TryAdd(name.Name, (name, [])) && parts.Count > Limits.Parts)
        {
            throw new DataFaultException(Catalog.PastLimit(name.Span, "parts", Limits.Parts));
        }

        values = name.IsEmpty ? values : parts[name.Name].Values;
        if (values is null)
        {
            diagnostics.Add(Catalog.ValueMissing(name, "part"));
        }
        else if (map.Demand is null)
        {
            values.Add(OnePiece);
        }
        else if (demand.IsEmpty)
        {
            withoutDemand.LeaveOut(row);
        }
        else if (header.Fits(row, diagnostics) && !(values == lastValues && demand.Row.FormatAt(demand.Column).RepeatsAbove))
        {
            // A number that is merged over several rows of one part counts once.
            values.Add(numbers.Add(demand));
            (lastValues, unnamedLast) = (values, name.IsEmpty ? row : null);
        }
    }
}
