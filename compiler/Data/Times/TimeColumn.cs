using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Times;

/// <summary>Collects the values of one kind of time, and turns them into seconds once the whole column is known.</summary>
internal sealed class TimeColumn(TimeSource source, Header header, DiagnosticBag diagnostics)
{
    private readonly NumberColumn numbers = new(header.Table) { PrefersDecimals = true };
    private readonly Dictionary<string, int> indexes = [];
    private readonly List<Written> distinct = [];
    private Row? lastList;
    private string[]? pieces;

    private string WayOut =>
        source.IsStated ? "" : $"to leave the column unused, {header.Request.HowToState($"{source.Role.Keyword()} none")}";

    /// <summary>Returns the index in the result of <see cref="Read"/>, or -1 if no time is given.</summary>
    public int Add(Row row, Slot slot)
    {
        bool isSeries = source.Columns.Length > 1;
        var field = row.At(!isSeries ? source.Columns[0]
            : slot.StepColumn < source.Columns.Length ? source.Columns[slot.StepColumn] : -1);
        string text = isSeries || slot.Options == 1 ? field.Text.Trim('[', ']') : PieceOf(row, field, slot);
        if (StepColumns.IsGap(text))
        {
            return -1;
        }

        var units = source.UnitColumn is { } column ? row.At(column) : null;
        string key = units is null ? text : $"{text}\t{units.Text}";
        if (!indexes.TryGetValue(key, out int index))
        {
            var (number, ownUnit) = TimeText.Split(text, source.Seconds ?? UnitWords.InColumn(units?.Text ?? "")?.Seconds);
            indexes[key] = index = distinct.Count;
            distinct.Add(new(field, numbers.Add(field, number), ownUnit, units));
        }

        return index;
    }

    /// <summary>The times in seconds. One that is reported as bad is 0.</summary>
    public decimal[] Read()
    {
        var values = numbers.Read("a time", WayOut.Length > 0 ? WayOut : null, diagnostics);
        var seconds = new decimal[distinct.Count];
        for (int index = 0; index < seconds.Length && !diagnostics.IsFull; index++)
        {
            var time = distinct[index];
            if (values[time.Number] is not { } value || value == 0)
            {
                continue;
            }

            var unit = (time.OwnUnit ?? source.Seconds) is { } known
                ? (known, false)
                : UnitWords.InColumn(time.Units?.Text ?? "");
            if (unit is null && time.Units is null)
            {
                string statement = $"{source.Role.Keyword()} {source.Statement(header)} in min";
                diagnostics.Add(Catalog.TimeWithoutUnit(
                    time.At.Span, $"{time.At.Place}: the times in {Wording.Quote(header.NameOf(source.Columns[0]))}",
                    header.Request.HowToState(statement)));
                break;
            }

            seconds[index] = unit is var (size, isRate) ? TimeText.InSeconds(value, size, isRate) : 0;
            if (unit is null || seconds[index] > Limits.Number)
            {
                diagnostics.Add(unit is null
                    ? Catalog.BadValue(time.Units!, "a unit of time", UnitWords.Advice)
                    : Catalog.BadValue(time.At, $"a time of at most {Wording.Number(Limits.Number)} seconds", null));
            }
        }

        return seconds;
    }

    /// <summary>A list has a time for each machine of its row, or one for each operation.</summary>
    private string PieceOf(Row row, Field field, Slot slot)
    {
        if (row != lastList)
        {
            lastList = row;
            pieces = field.IsEmpty ? null : TimeText.List(field.Text, slot.Options) ?? TimeText.List(field.Text, slot.Operations);
            if (pieces is null && !field.IsEmpty)
            {
                diagnostics.Add(Catalog.TimesDoNotPair(field, slot.Operations == 1 ? slot.Options : slot.Operations, WayOut));
            }
        }

        return pieces is null ? field.IsEmpty ? "" : "0" : pieces[pieces.Length == slot.Options ? slot.Option : slot.Operation];
    }

    private sealed record Written(Field At, int Number, decimal? OwnUnit, Field? Units);
}

/// <summary>Which of a row's machines a time is wanted for. Each operation has one option, or several to choose from.</summary>
internal readonly record struct Slot(int Operation, int Operations, int Option, int Options, int StepColumn = 0)
{
    public static Slot Only => new(0, 1, 0, 1);
}
