using CellFormation.Engine.Reductions;
using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

public class DriverTests
{
    [Fact]
    public void Proves_the_optimum_of_exhaustive_search() => Oracle.AssertMatches(600, seed => RandomProblems.Any(seed));

    [Fact]
    public void Independent_blocks_give_the_optimum_of_exhaustive_search()
    {
        int split = 0;
        foreach (int seed in RandomProblems.Seeds(150))
        {
            var problem = TwoShopsInOne(seed);
            var result = Solver.Solve(problem, new() { Threads = 1 });
            Assert.Equal((seed, ExhaustiveSearch.Optimum(problem)), (seed, result.Value));
            Assert.NotEqual(Status.Feasible, result.Status);
            split += result.Layout is not null && IndependentBlocks.Split(problem, new Reduction(problem).Reduced).Length > 1
                ? 1
                : 0;
        }

        Assert.True(split > 30, $"Only {split} problems were split.");
    }

    [Fact]
    public void The_order_of_machines_and_parts_changes_no_proven_value()
    {
        foreach (int seed in RandomProblems.Seeds(60))
        {
            var problem = RandomProblems.Any(seed, mostMachines: 11, mostParts: 16);
            var (result, shuffled) = (Solver.Solve(problem), Solver.Solve(Shuffled(problem, new(seed))));
            Assert.Contains(result.Status, new[] { Status.Optimal, Status.Infeasible });
            Assert.Equal((seed, result.Status, result.Value), (seed, shuffled.Status, shuffled.Value));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_proven_layout_does_not_depend_on_the_threads(bool isEfficacy)
    {
        var problem = new Problem(PlantedPlant.Generate(18, 30, 4, noise: 0.6, seed: 3).Instance);
        problem = isEfficacy
            ? problem
            : problem with { Objective = Objective.Exceptions, Cells = new(4, 4), MachinesPerCell = new(2, 5) };
        string Layout(int threads)
        {
            var result = Solver.Solve(problem, new() { Threads = threads, Seed = 7 });
            Assert.Equal(Status.Optimal, result.Status);
            return string.Join(' ', result.Layout.MachineCells.Concat(result.Layout.PartCells));
        }

        Assert.Equal(Layout(1), Layout(4));
    }

    [Fact]
    public void A_layout_proven_by_branching_on_pairs_does_not_depend_on_the_threads()
    {
        var problem = new Problem(UntidyPlant.Generate(30, 250, seed: 3))
        {
            Objective = Objective.Moves,
            Cells = new(4, 4),
            MachinesPerCell = new(2, 9),
        };
        int[] CellsWith(int threads)
        {
            List<string> log = [];
            var result = Solver.Solve(problem, new() { Threads = threads, Log = new(log.Add) });
            Assert.Equal(Status.Optimal, result.Status);
            Assert.EndsWith(
                "branch-and-cut over pairs", log.FindLast(line => line.Contains(" bound ", StringComparison.Ordinal)));
            return [.. result.Layout.MachineCells];
        }

        Assert.Equal(CellsWith(1), CellsWith(6));
    }

    [Fact]
    public void Proves_a_plant_with_more_than_64_machines()
    {
        var plant = PlantedPlant.Generate(70, 500, 7, noise: 0.2, seed: 1);
        var problem =
            new Problem(plant.Instance) { Objective = Objective.Exceptions, Cells = new(7, 7), MachinesPerCell = new(2, 12) };
        var result = Solver.Solve(problem);
        Assert.Equal(Status.Optimal, result.Status);
        Assert.InRange(result.Value.Value, 1, Evaluator.Measure(problem, plant.Planted).Exceptions);
    }

    [Fact]
    public void A_stopped_run_has_a_layout_and_a_valid_bound()
    {
        var problem = new Problem(PlantedPlant.Generate(20, 40, 4, noise: 0.6, seed: 5).Instance);
        double optimum = Solver.Solve(problem).Value.Value;
        using var stop = new CancellationTokenSource();
        var stopped = Solver.Solve(problem, new() { Progress = new OnReport(stop.Cancel) }, stop.Token);
        Assert.Equal((Status.Feasible, true), (stopped.Status, stopped.Interrupted));
        Assert.InRange(optimum, stopped.Value.Value, stopped.Bound.Value);
    }

    private static Problem TwoShopsInOne(int seed)
    {
        var (first, second) = (RandomProblems.Any(seed, 3, 3), RandomProblems.Any(seed + 100_000, 3, 2).Instance);
        var (random, offset) = (new Random(seed), first.MachineCount);
        var moved =
            second.Parts.Select(part => WithMachines(part, machine => machine + offset) with { Name = $"Other {part.Name}" });
        var names = second.Machines.Select(name => $"Other {name}");
        return first with
        {
            Instance = new("two", [.. first.Instance.Machines, .. names], [.. first.Instance.Parts, .. moved]),
            Cells = CountRange.AtLeastOne,
            MachinesPerCell = new(random.Next(2), random.Next(1, 4)),
            PartsPerCell = new(random.Next(5) / 4, null),
        };
    }

    private static Problem Shuffled(Problem problem, Random random)
    {
        int[] machines = [.. Enumerable.Range(0, problem.MachineCount)], parts = [.. Enumerable.Range(0, problem.PartCount)];
        random.Shuffle(machines);
        random.Shuffle(parts);
        Rule Renumber(Rule rule) => rule switch
        {
            TogetherRule together => new TogetherRule([.. together.Machines.Select(machine => machines[machine])]),
            ApartRule apart => new ApartRule([.. apart.Machines.Select(machine => machines[machine])]),
            _ => (PlanRule)rule with { Part = Array.IndexOf(parts, ((PlanRule)rule).Part) },
        };

        var moved = parts.Select(part => WithMachines(problem.Instance.Parts[part], machine => machines[machine]));
        var instance = problem.Instance with { Parts = [.. moved] };
        return problem with { Instance = instance, Rules = [.. problem.Rules.Select(Renumber)] };
    }

    private static Part WithMachines(Part part, Func<int, int> renumber) => part with
    {
        Plans = [.. part.Plans.Select(plan => new Plan(plan.Name, [.. plan.Operations.Select(renumber)], plan.IsOrdered))],
    };

    private sealed class OnReport(Action action) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => action();
    }
}
