using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>Finds statements about change and money that lack a baseline, a price or a cost to go by.</summary>
internal static class DecisionCheck
{
    public static List<Diagnostic> Run(Problem problem, StopCondition? stop)
    {
        List<Diagnostic> found = [];
        if (problem.Baseline is null)
        {
            found.AddRange(UsesOfBaseline(problem, stop).Select(use => Catalog.NeedsBaseline(use.At, use.What)));
        }

        var (instance, centers) = (problem.Instance, problem.Instance.WorkCenters);
        var purchases = UsesOfPrices(problem, stop);
        if (!centers.Any(center => center.Price is not null))
        {
            found.AddRange(purchases.Select(use => Catalog.NothingToBuy(use.At, use.What)));
        }
        else if (purchases.Count == 0 && centers.FirstOrDefault(center => center.Price == 0) is { } free)
        {
            // Even the default budget of 0 pays for these.
            found.Add(Catalog.FreeMachines(
                free.Span ?? problem.Span, [.. instance.Machines.Where((_, i) => centers[i].Price == 0)]));
        }

        if (ProblemCheck.UsesOf(Measure.PlanCosts, problem, stop) is [var first, ..]
            && instance.Parts.All(part => part.Plans.All(plan => plan.Cost == 0)))
        {
            found.Add(Catalog.NoPlanCosts(first.At));
        }

        return found;
    }

    private static List<Use> UsesOfBaseline(Problem problem, StopCondition? stop)
    {
        var uses = ProblemCheck.UsesOf(Measure.Relocations, problem, stop);
        uses.AddRange(problem.Rules.OfType<PinRule>().Select(pin => new Use(pin.Span, "'pin'")));
        if (problem.RelocationLimit is not null)
        {
            uses.Add(new(problem.SpanOf(Setting.RelocationLimit) ?? problem.Span, "'relocation limit'"));
        }

        return uses;
    }

    // A budget of 0 is the default, and the way to take back an inherited one.
    private static List<Use> UsesOfPrices(Problem problem, StopCondition? stop)
    {
        var uses = ProblemCheck.UsesOf(Measure.Purchases, problem, stop);
        if (problem.Budget > 0)
        {
            uses.Add(new(problem.SpanOf(Setting.Budget) ?? problem.Span, "'budget'"));
        }

        return uses;
    }
}
