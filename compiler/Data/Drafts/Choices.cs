using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Data;

/// <summary>Multiplies the plans that have a choice of machines for an operation into plain plans.</summary>
internal static class Choices
{
    /// <param name="parts">Their plans are replaced.</param>
    /// <param name="effect">What an option comes to. Of options that come to the same, only the first is kept.</param>
    public static void Multiply(List<PartDraft> parts, Func<Step, (string Center, OperationTime Time)> effect)
    {
        var varied = parts.FindAll(part => part.Plans.Exists(plan => plan.Steps.Exists(step => step.IsOption)));
        if (varied.Count > 0)
        {
            // All are counted before any is built.
            long operations = 0;
            foreach (var part in varied.Where(part => (operations += Size(part, effect)) > RouteChoices.MostOperations).Take(1))
            {
                throw new DataFaultException(Catalog.TooManyChoicesInAll(part.At.Span, RouteChoices.MostOperations));
            }

            varied.ForEach(part => Replace(part, effect));
        }
    }

    private static long Size(PartDraft part, Func<Step, (string, OperationTime)> effect)
    {
        long plans = 0, operations = 0;
        foreach (var options in part.Plans.Select(plan => Options(plan, effect)))
        {
            long routes = options.Aggregate(1L, (count, choice) => Math.Min(count * choice.Count, Limits.PlansPerPart + 1));
            (plans, operations) = (plans + routes, operations + (routes * options.Count));
        }

        return plans <= Limits.PlansPerPart
            ? operations
            : throw new DataFaultException(Catalog.TooManyChoices(part.At.Span, part.Name, Limits.PlansPerPart));
    }

    private static void Replace(PartDraft part, Func<Step, (string, OperationTime)> effect)
    {
        List<PlanDraft> written = [.. part.Plans];
        var taken = written.Where(plan => plan.IsNamed).Select(plan => plan.Name).ToHashSet(Names.Comparer);
        part.Plans.Clear();
        foreach (var plan in written)
        {
            var routes = RouteChoices.Multiply<Step>(Options(plan, effect), Limits.PlansPerPart)!;
            foreach (var (index, route) in routes.Index())
            {
                string name = plan.IsNamed ? RouteChoices.NameOf(plan.Name, index, routes.Count) : $"{part.Plans.Count + 1}";
                while ((!plan.IsNamed || routes.Count > 1) && !taken.Add(name))
                {
                    name += "'";
                }

                part.Plans.Add(new(name, plan.At) { Steps = [.. route], IsOrdered = plan.IsOrdered, Cost = plan.Cost });
            }
        }
    }

    private static List<List<Step>> Options(PlanDraft plan, Func<Step, (string, OperationTime)> effect)
    {
        List<List<Step>> operations = [];
        foreach (var step in plan.Steps)
        {
            if (!step.IsOption)
            {
                operations.Add([]);
            }

            operations[^1].Add(step);
        }

        return operations.ConvertAll(options => options.Count == 1 ? options : [.. options.DistinctBy(effect)]);
    }
}
