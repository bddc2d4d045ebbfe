using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>Seeded problems with every objective, limit, rule and plan setting. Some are infeasible.</summary>
internal static class RandomProblems
{
    /// <summary>The number of cases to try: <paramref name="quick"/>, times <c>CELL_LONG_RUN</c> if that is set.</summary>
    public static IEnumerable<int> Seeds(int quick) =>
        Enumerable.Range(
            0, quick * (int.TryParse(Environment.GetEnvironmentVariable("CELL_LONG_RUN"), out int factor) ? factor : 1));

    public static Problem Any(int seed, int mostMachines = 6, int mostParts = 5)
    {
        var random = new Random(seed);
        int UpTo(int most) => random.Next(Math.Max(2, most - 3), most + 1);
        var instance = Shop(random, UpTo(mostMachines), UpTo(mostParts));
        int cells = random.Next(1, 5);
        return new(instance)
        {
            Cells = random.Next(4) switch
            {
                0 => CountRange.AtLeastOne,
                1 => new(cells, cells + random.Next(1, 3)),
                _ => CountRange.Exactly(Math.Max(2, cells)),
            },
            MachinesPerCell = Sizes(random, instance.Machines.Length, Math.Max(2, cells)),
            PartsPerCell = Sizes(random, instance.Parts.Length, Math.Max(2, cells)),
            Objective = random.Next(7) switch
            {
                0 or 1 => Objective.Efficacy,
                2 or 3 => Objective.Exceptions,
                4 => Objective.ExceptionsByDemand,
                5 => Objective.Moves,
                _ => Objective.Weighted(random.Next(0, 10) / 10m, random.Next(1, 10) / 10m),
            },
            FirstPlansOnly = random.Next(8) == 0,
            Rules = [.. Enumerable.Range(0, random.Next(3) == 0 ? random.Next(1, 4) : 0).Select(_ => AnyRule(random, instance))],
        };
    }

    /// <summary>What the paper's models take: exceptions, an exact number of cells, and no machine rules.</summary>
    public static Problem AsInThePaper(int seed, string formulation)
    {
        var problem = Any(seed);
        return problem with
        {
            Formulation = formulation,
            Cells = CountRange.Exactly(Math.Max(2, problem.Cells.Min)),
            Objective = Objective.Exceptions,
            Rules = [.. problem.Rules.OfType<PlanRule>()],
        };
    }

    private static Instance Shop(Random random, int machines, int parts)
    {
        bool hasAlternatives = random.Next(2) == 0;
        int longest = random.Next(3, machines + 3);
        int PlanCount() => hasAlternatives && random.Next(2) == 0 ? random.Next(2, 4) : 1;
        Plan AnyPlan(int number) => new(
            $"{number}", [.. Enumerable.Range(0, random.Next(1, longest)).Select(_ => random.Next(machines))], isOrdered: true);

        List<Part> list = [];
        for (int j = 0; j < parts; j++)
        {
            decimal demand = random.Next(3) == 0 ? 1 : random.Next(0, 40) / 4m;
            list.Add(random.Next(j == 0 ? 12 : 0, 24) switch
            {
                0 => new($"P{j + 1}", demand, [new("1", [], true)]),
                < 4 => list[random.Next(j)] with { Name = $"P{j + 1}" },
                _ => new($"P{j + 1}", demand, [.. Enumerable.Range(1, PlanCount()).Select(AnyPlan)]),
            });
        }

        return new("random", [.. Enumerable.Range(1, machines).Select(i => $"M{i}")], [.. list]);
    }

    private static CountRange Sizes(Random random, int total, int cells)
    {
        int min = random.Next(6) switch { 0 or 1 => 0, 2 => Math.Max(1, total / cells), _ => 1 };
        return new(
            min, random.Next(3) == 0 ? null : Math.Max(Math.Max(1, min), ((total + cells - 1) / cells) + random.Next(0, 3)));
    }

    private static Rule AnyRule(Random random, Instance instance)
    {
        ImmutableArray<int> machines =
            [.. Enumerable.Range(0, instance.Machines.Length).OrderBy(_ => random.Next()).Take(random.Next(4) == 0 ? 3 : 2)];
        int part = random.Next(instance.Parts.Length), plans = instance.Parts[part].Plans.Length;
        return random.Next(plans > 1 ? 4 : 2) switch
        {
            0 => new TogetherRule(machines),
            1 => new ApartRule(machines),
            _ => new PlanRule(part, random.Next(plans), Required: random.Next(2) == 0),
        };
    }
}
