using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>
/// The oracle for shops with work centres: it tries every count, family, plan and place, and skips only what costs too much
/// already. It uses no code of the product but the problem's types.
/// </summary>
internal sealed class ExhaustiveShopSearch(Problem problem)
{
    private readonly ExhaustiveFloors floors = new(problem);
    private readonly ExhaustiveRoutes[] chosen = new ExhaustiveRoutes[problem.PartCount];
    private readonly int[][] places = new int[problem.PartCount][];
    private readonly Dictionary<(int Part, string Floor), ExhaustiveRoutes[]> known = [];
    private int[][] floor = [];
    private ExhaustiveRoutes[][] choices = [];

    /// <summary>Lower is better: 3,600 times the sum, or minus the efficacy.</summary>
    private decimal best = decimal.MaxValue;
    private Layout? layout;

    /// <summary>The best objective value, or null if no layout exists. Its last digit may differ from the product's.</summary>
    public static double? Optimum(Problem problem) => Best(problem)?.Value;

    public static (double Value, Layout Layout)? Best(Problem problem) => new ExhaustiveShopSearch(problem).Run();

    public static long Load(Part part, Plan plan, int operation)
    {
        var time = plan.Times.ElementAtOrDefault(operation) ?? new();
        decimal setups = time.Lot is { } lot ? part.Demand * time.Setup / lot : Math.Sign(part.Demand) * time.Setup;
        return (long)Math.Ceiling((time.Total ?? part.Demand * time.Piece) + setups);
    }

    private (double Value, Layout Layout)? Run()
    {
        var objective = problem.Objective;
        foreach (int[][] next in floors.All())
        {
            floor = next;
            decimal cost = 3_600 * ((objective.WeightOf(Measure.Purchases) * floors.Purchases(floor))
                + (objective.WeightOf(Measure.Relocations) * floors.Relocations(floor)!.Value));
            if (objective.IsEfficacy || cost < best)
            {
                choices = [.. Enumerable.Range(0, problem.PartCount).Select(RoutesOf)];
                ChooseRoute(0, cost);
            }
        }

        return layout is null ? null : ((double)(objective.IsEfficacy ? -best : best / 3_600), layout);
    }

    /// <summary>A part's routes depend only on which work centres each cell has, and not on their counts.</summary>
    private ExhaustiveRoutes[] RoutesOf(int j)
    {
        var part = problem.Instance.Parts[j];
        var key = (j, string.Concat(floor.SelectMany(cell => cell.Select(Math.Sign))));
        return known.GetValueOrDefault(key) ?? (known[key] =
        [
            .. from plan in Enumerable.Range(0, problem.FirstPlansOnly ? 1 : part.Plans.Length)
               where problem.Rules.OfType<PlanRule>().All(rule => rule.Part != j || (rule.Plan == plan) == rule.Required)
               from cell in Enumerable.Range(0, floor.Length)
               select ExhaustiveRoutes.Of(problem.Objective, part, plan, cell, floor),
        ]);
    }

    /// <summary>The cost so far takes each part's cheapest places, whether or not they fit.</summary>
    private void ChooseRoute(int part, decimal cost)
    {
        if (!TotalLoadsFit(part))
        {
            return;
        }

        if (part < chosen.Length)
        {
            foreach (var route in choices[part].Where(route => problem.Objective.IsEfficacy || cost + route.Ways[0].Cost < best))
            {
                chosen[part] = route;
                ChooseRoute(part + 1, cost + route.Ways[0].Cost);
            }
        }
        else if (Score(cost) < best && FamiliesFit())
        {
            Place(0, cost, new long[floor.Length, problem.MachineCount]);
        }
    }

    private decimal Score(decimal cost) => problem.Objective.IsEfficacy
        ? (cost - chosen.Sum(route => route.Ones)) / Math.Max(1, chosen.Sum(route => route.Ones + route.Voids))
        : cost;

    private bool FamiliesFit() => Enumerable.Range(0, floor.Length).All(cell =>
    {
        var family = Array.FindAll(chosen, route => route.Cell == cell);
        long work = family.Sum(route => route.Loads.Sum()), all = chosen.Sum(route => route.Loads.Sum());
        return family.Length >= problem.PartsPerCell.Min && !(family.Length > problem.PartsPerCell.Max)
            && family.Length + floor[cell].Sum() > 0 && work >= problem.WorkPerCell.Min * all
            && work <= problem.WorkPerCell.Max * all;
    });

    private bool TotalLoadsFit(int parts)
    {
        var loads = new long[problem.MachineCount];
        foreach (var route in chosen.AsSpan(0, parts))
        {
            for (int i = 0; i < route.Loads.Length; i++)
            {
                loads[route.Machines[i]] += route.Loads[i];
            }
        }

        return loads.Index().All(load => Fits(load.Item, load.Index, floor.Sum(cell => cell[load.Index])));
    }

    private bool Fits(long load, int machine, int count) =>
        !(load > count * floors.Centers[machine].Hours * 3_600 * problem.Utilization);

    private void Place(int part, decimal cost, long[,] loads)
    {
        if (part == chosen.Length)
        {
            (best, layout) = (Score(cost), CurrentLayout());
            return;
        }

        var route = chosen[part];
        foreach (var (way, wayCost) in route.Ways.TakeWhile(way => Score(cost + way.Cost - route.Ways[0].Cost) < best))
        {
            var (with, fits) = ((long[,])loads.Clone(), true);
            foreach (var (i, cell) in way.Index().Where(place => place.Item != Layout.Split))
            {
                int machine = route.Machines[i];
                with[cell, machine] += route.Loads[i];
                fits &= Fits(with[cell, machine], machine, floor[cell][machine]);
            }

            if (fits)
            {
                places[part] = way;
                Place(part + 1, cost + wayCost - route.Ways[0].Cost, with);
            }
        }
    }

    private Layout CurrentLayout()
    {
        var cellsOf =
            floors.Centers.Select((_, i) => floor.SelectMany((counts, cell) => Enumerable.Repeat(cell, counts[i]))).ToList();
        return new([.. cellsOf.Select(cells => cells.First())], [.. chosen.Select(r => r.Cell)], [.. chosen.Select(r => r.Plan)])
        {
            FurtherMachines = [.. cellsOf.SelectMany((cells, i) => cells.Skip(1).Select(cell => new PlacedMachine(i, cell)))],
            Places = [.. places.Select(way => way.ToImmutableArray())],
        };
    }
}
