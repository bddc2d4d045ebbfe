using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>The demands that stand beside the routes. A part has one, however many rows repeat it.</summary>
internal sealed class DemandColumn(Table table, string heading, DataRequest request)
{
    private readonly NumberColumn numbers = new(table);
    private readonly List<GivenDemand> first = [];
    private readonly List<GivenDemand> spelledOtherwise = [];
    private GivenDemand? last;

    public void Add(PartDraft part, Field field)
    {
        if (field.Text is "" or "-" || (part == last?.Part && field.Text == last.Field.Text))
        {
            return;
        }

        last = new(part, field, numbers.Add(field));
        if (part.GivenDemand is null)
        {
            first.Add(part.GivenDemand = last);
        }
        else if (part.GivenDemand.Value != last.Value)
        {
            spelledOtherwise.Add(last);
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
            if (values[value] is { } one && values[part.GivenDemand!.Value] is { } other && one != other)
            {
                diagnostics.Add(isStated
                    ? Catalog.DemandsDiffer(field, part.Name, part.GivenDemand.Field)
                    : Catalog.DemandUnused(field, heading, part.Name, part.GivenDemand.Field, request.HowToState("demand none")));
                return false;
            }
        }

        foreach (var (part, _, value) in first)
        {
            part.Demand = values[value] ?? 1;
        }

        if (first.Count > 0 && shop.Parts.Where(part => part.Plans.Count > 0 && part.GivenDemand is null)
            .ToList() is [var missing, ..] all)
        {
            diagnostics.Add(Catalog.DemandMissing(missing.At, heading, all.ConvertAll(part => part.Name)));
        }

        return first.Count > 0;
    }
}

/// <summary>A demand as it was written, with the index of its value in its column.</summary>
internal sealed record GivenDemand(PartDraft Part, Field Field, int Value);
