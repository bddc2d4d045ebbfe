using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Binds the <c>part</c> statements of one instance. Each way through a route's choices is a plan.</summary>
/// <param name="indexOf">Gives the index of a machine that a route names.</param>
/// <param name="centers">Tells which machines are alike.</param>
/// <param name="diagnostics">Takes the faults.</param>
internal sealed class PartBinder(Func<Token, int> indexOf, WorkCenterBinder centers, DiagnosticBag diagnostics)
{
    private readonly ValueBinder values = new(diagnostics);
    private readonly TimeBinder times = new(diagnostics);
    private long operationsFromChoices;

    public Part Bind(PartStatement part)
    {
        decimal? lot = part.Lot is null ? null : values.Positive(part.Lot, Limits.Decimals, "a lot");
        List<Plan> plans = [];
        foreach (var route in part.Routes)
        {
            foreach (var way in Ways(route, part, lot, plans.Count))
            {
                plans.Add(PlanOf($"{plans.Count + 1}", way, route, cost: 0));
            }
        }

        var names = new NameTable("plan", diagnostics);
        foreach (var plan in part.Children.OfType<PlanStatement>())
        {
            bool isNew = names.Declare(plan.Name.Value, plan.Name.Span) is not null;
            decimal cost = Amount(plan.Cost) ?? 0;
            var ways = Ways(plan.Route, part, lot, plans.Count);
            foreach (var (index, way) in ways.Index())
            {
                plans.Add(PlanOf(RouteChoices.NameOf(plan.Name.Value, index, ways.Count), way, plan.Route, cost));
                if (isNew && ways.Count > 1)
                {
                    names.Declare(plans[^1].Name, plan.Name.Span);
                }
            }
        }

        if (part.Body is { Statements: [] })
        {
            diagnostics.Add(Catalog.PartWithoutPlan(part.Name.Span, part.Name.Value));
        }

        return new(part.Name.Value, Amount(part.Demand) ?? 1, [.. plans]);
    }

    private static Plan PlanOf(string name, Option[] way, RouteNode route, decimal cost) =>
        new(name, [.. way.Select(option => option.Machine)], route.Separators.All(separator => separator.IsSymbol("->")))
        {
            Times = Array.Exists(way, option => option.Time is not null)
                ? [.. way.Select(option => option.Time ?? OperationTime.None)]
                : [],
            Cost = cost,
        };

    private decimal? Amount(Token? number) => number is null ? null : values.Number(number, Limits.Decimals);

    /// <summary>Past a limit there is only the first way, which is enough to check further names.</summary>
    private List<Option[]> Ways(RouteNode route, PartStatement part, decimal? lot, int plansSoFar)
    {
        if (route.Separators.FirstOrDefault(separator => separator.Value != route.Separators[0].Value) is { } odd)
        {
            diagnostics.Add(Catalog.MixedRoute(odd.Span));
        }

        var operations = route.Operations.Select(operation => Options(operation, lot)).ToList();
        List<Option[]> first = [[.. operations.Select(options => options[0])]];
        if (operations.TrueForAll(options => options.Count == 1) || operationsFromChoices > RouteChoices.MostOperations)
        {
            return first;
        }

        if (RouteChoices.Multiply(operations, Limits.PlansPerPart - plansSoFar) is not { } ways)
        {
            diagnostics.Add(Catalog.TooManyChoices(route.Span, part.Name.Value, Limits.PlansPerPart));
            return first;
        }

        operationsFromChoices += (long)ways.Count * operations.Count;
        if (operationsFromChoices > RouteChoices.MostOperations)
        {
            diagnostics.Add(Catalog.TooManyChoicesInAll(route.Span, RouteChoices.MostOperations));
        }

        return ways;
    }

    private List<Option> Options(OperationNode operation, decimal? lot)
    {
        OperationTime? Bind(TimesNode? node) => node is null ? null : times.Operation(node, lot);

        var shared = Bind(operation.Times);
        List<Option> options = [.. operation.Options.Select(option =>
            new Option(indexOf(option.Machine), centers.CenterOf(option.Machine.Value), Bind(option.Times) ?? shared))];

        // Alike machines that take the same time are no choice.
        return options.Count == 1 ? options : [.. options.DistinctBy(option => (option.Center.ToUpperInvariant(), option.Time))];
    }

    private sealed record Option(int Machine, string Center, OperationTime? Time);
}
