using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Columns;

/// <summary>What each plan costs for a piece. It may stand in one of the plan's rows, or be repeated in all.</summary>
internal sealed class CostColumn(Header header, int column)
{
    private readonly NumberColumn numbers = new(header.Table);
    private readonly List<(PartDraft Part, PlanDraft Plan, Field At, int Value)> costs = [];

    public Stated[] Mapping => [new("cost", Names.Quoted(header.NameOf(column)))];

    public void Add(PartDraft part, PlanDraft plan, Row row)
    {
        if (row.At(column) is var field && !StepColumns.IsGap(field.Text))
        {
            int value = numbers.Add(field, NumberColumn.WithoutCurrency(field.Text));
            if (costs is not [.., var last] || last.Plan != plan || last.Value != value)
            {
                costs.Add((part, plan, field, value));
            }
        }
    }

    public void Apply(DiagnosticBag diagnostics)
    {
        var values = numbers.ReadRounded("a cost", null, diagnostics);
        Dictionary<PlanDraft, Field> first = [];
        foreach (var (part, plan, at, value) in costs.Where(cost => values[cost.Value] > 0).TakeWhile(_ => !diagnostics.IsFull))
        {
            if (first.TryAdd(plan, at))
            {
                plan.Cost = values[value]!.Value;
            }
            else if (plan.Cost != values[value])
            {
                diagnostics.Add(Catalog.CostsDiffer(at, part.Name, first[plan]));
            }
        }
    }
}
