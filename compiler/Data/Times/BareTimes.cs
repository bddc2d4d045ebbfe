using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Data.Times;

/// <summary>
/// Times that stand under no heading, as in a job shop or a matrix. They have no unit until <c>time in</c> gives one.
/// </summary>
internal sealed class BareTimes
{
    private readonly DataRequest request;
    private readonly TimeTable table;
    private readonly DiagnosticBag diagnostics;
    private readonly decimal? unit;
    private readonly Dictionary<string, int> indexes = [];

    public BareTimes(DataRequest request, TimeTable table, DiagnosticBag diagnostics)
    {
        (this.request, this.table, this.diagnostics, unit) = (request, table, diagnostics, request["time"]?.UnitSeconds);
        if (request["time"] is { } mapping && !mapping.Is("none") && (unit is null || mapping.Value.Length > 0))
        {
            diagnostics.Add(mapping.Value.Length > 0
                ? Catalog.MappingDoesNotApply(mapping.Span, "times without a heading; give only their unit, as in 'time in min'")
                : Catalog.UnknownUnit(mapping.Unit!));
        }
    }

    public Stated[] Mapping => unit is null ? [] : [new("time", $"in {UnitWords.Name(unit.Value)}")];

    /// <summary>The statement that would give the times a unit, if they need one.</summary>
    public string? Unitless => request["time"] is null ? "time in min" : null;

    /// <summary>Returns the time's index in the table, or -1.</summary>
    public int Add(Field field)
    {
        if (indexes.TryGetValue(field.Text, out int index))
        {
            return index;
        }

        if (Unitless is not null && indexes.Count == 0)
        {
            table.FaultsOf(isStated: false)
                .Add(Catalog.TimeWithoutUnit(field.Span, "the times in this file", request.HowToState(Unitless)));
        }

        decimal? value = Matrices.Entry.Amount(field.Text);
        if (unit is not null && !(value <= Limits.Number / unit))
        {
            diagnostics.Add(Catalog.BadValue(field, $"a time of at most {Wording.Number(Limits.Number)} seconds", null));
            value = null;
        }

        return indexes[field.Text] = unit is null || value is null
            ? -1
            : table.Add(new OperationTime { Piece = TimeText.InSeconds(value.Value, unit.Value, isRate: false) });
    }
}
