using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>The demands that stand beside the routes. A part has one, however many rows repeat it.</summary>
internal sealed class DemandColumn(Table table, string heading, DataRequest request)
{
    private readonly NumberColumn numbers = new(table);
    private readonly Dictionary<PartDraft, (Field Field, int Value)> first = [];
    private readonly List<(PartDraft Part, Field Field, int Value)> spelledOtherwise = [];

    public void Add(PartDraft part, Field field)
    {
        if (field.Text is "" or "-")
        {
            return;
        }

        int value = numbers.Add(field);
        if (!first.TryAdd(part, (field, value)) && first[part].Value != value)
        {
            spelledOtherwise.Add((part, field, value));
        }
    }

    /// <summary>Gives the parts their demands. Returns false if the column is left unused.</summary>
    public bool Apply(ShopDraft shop, DiagnosticBag diagnostics)
    {
        bool isStated = request["demand"] is not null;
        var values = numbers.ReadRounded("a demand", isStated
            ? null
            : $"to leave the column unused, {request.HowToState("demand none")}", diagnostics);
        foreach (var (part, field, value) in spelledOtherwise)
        {
            if (values[value] is { } one && values[first[part].Value] is { } other && one != other)
            {
                diagnostics.Add(isStated
                    ? Catalog.DemandsDiffer(field, part.Name, first[part].Field)
                    : Catalog.DemandUnused(field, heading, part.Name, first[part].Field, request.HowToState("demand none")));
                return false;
            }
        }

        foreach (var (part, (_, value)) in first)
        {
            part.Demand = values[value] ?? 1;
        }

        if (first.Count > 0 && shop.Parts.Where(part => part.Plans.Count > 0 && !first.ContainsKey(part))
            .ToList() is [var missing, ..] all)
        {
            diagnostics.Add(Catalog.DemandMissing(missing.At, heading, all.ConvertAll(part => part.Name)));
        }

        return first.Count > 0;
    }
}
