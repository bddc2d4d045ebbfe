using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Binds the statements that name measures. Each method returns null after reporting a fault.</summary>
internal sealed class ObjectiveBinder(ValueBinder values, DiagnosticBag diagnostics)
{
    public Objective? Bind(ObjectiveNode node)
    {
        if (Fault(node) is { } cause)
        {
            return Refuse(node, cause);
        }

        if (node.Terms is [{ Weight: null } only] && Plain(only.Measure) is { } plain)
        {
            return plain;
        }

        var weights = node.Terms.Select(term => term.Weight is null ? 1 : values.Number(term.Weight, Limits.Decimals)).ToList();
        if (weights.Contains(null))
        {
            return null;
        }

        if (weights.TrueForAll(weight => weight == 0))
        {
            return Refuse(node, "at least one weight must be more than 0");
        }

        // A sum of exceptions and voids always names both, since an export is known by the text of its objective.
        var sum = Objective.Sum(node.Terms.Select((term, index) => (weights[index]!.Value, term.Measure)));
        return node.Terms.All(term => term.Measure is Measure.Exceptions or Measure.Voids)
            ? Objective.Weighted(sum.WeightOf(Measure.Exceptions), sum.WeightOf(Measure.Voids))
            : sum;
    }

    public StopCondition? Bind(StopNode node)
    {
        var (given, isRatio) = (node.Threshold, MeasureName.Of(node.Measure).Unit == MeasureUnit.Ratio);
        if (given.IsPercent && !isRatio)
        {
            diagnostics.Add(Catalog.NotAShare(given.Span, MeasureName.Of(node.Measure).Spelling));
            return null;
        }

        decimal? threshold = values.Number(given.Number, Limits.Decimals) / (given.IsPercent ? 100 : 1);
        if (isRatio && threshold > 1)
        {
            diagnostics.Add(Catalog.EfficacyAboveOne(given.Span));
            return null;
        }

        return threshold is null ? null : new(node.Measure, node.Comparison.IsSymbol("<="), threshold.Value);
    }

    private static string? Fault(ObjectiveNode node)
    {
        static string Spell(TermNode term) => MeasureName.Of(term.Measure).Spelling;

        if (node.Terms.FirstOrDefault(term => MeasureName.Of(term.Measure).IsCost == node.Maximize) is { } backwards)
        {
            return $"{Spell(backwards)} can only be {(node.Maximize ? "minimized" : "maximized")}";
        }

        // Moves always count each part's demand, so saying so is no fault.
        if (node.ByDemand && node.Terms[^1].Measure != Measure.Moves)
        {
            return $"{Spell(node.Terms[^1])} cannot be weighted by demand";
        }

        if (node.Maximize && node.Terms is not [{ Weight: null }])
        {
            return "efficacy cannot be weighted or added";
        }

        var repeated = node.Terms.GroupBy(Spell).FirstOrDefault(same => same.Count() > 1);
        return repeated is null ? null : $"the sum names {repeated.Key} twice";
    }

    /// <summary>The objective that a measure is by itself. Any other measure alone is a sum of one term.</summary>
    private static Objective? Plain(Measure measure)
    {
        Objective[] plain =
        [
            Objective.Efficacy, Objective.Exceptions, Objective.ExceptionsByDemand, Objective.ExceptionsByHours, Objective.Moves,
        ];
        return Array.Find(plain, objective => objective.Only == measure);
    }

    private Objective? Refuse(ObjectiveNode node, string cause)
    {
        var costs = MeasureName.All.Where(name => name.IsCost).Select(name => name.Spelling);
        diagnostics.Add(Catalog.BadObjective(node.Span, cause, costs));
        return null;
    }
}
