using CellFormation.Formulations;
using CellFormation.Formulations.Compact;
using CellFormation.Problems;

namespace CellFormation.Tests.Formulations;

public class FormulationTests
{
    private static readonly Problem Paper = new(PlantedPlant.Generate(40, 100, 10, 0.1, seed: 1).Instance)
    {
        Cells = CountRange.Exactly(10),
        Objective = Objective.Exceptions,
    };

    [Theory]
    [InlineData("gp", 1600, 0, 121)]
    [InlineData("wang-roze", 1600, 0, 81)]
    [InlineData("kusiak", 10_000, 0, 10_101)]
    [InlineData("q0", 1400, 0, 160)]
    [InlineData("ql", 1400, 400, 560)]
    public void The_size_is_the_papers(string formulation, int binary, int continuous, int rows)
    {
        var size = FormulationCatalog.Find(formulation)!.Build(Paper).Model.Size;
        Assert.Equal((binary, continuous, rows), (size.Binaries, size.Continuous, size.Constraints));
    }

    [Fact]
    public void Boctor_has_a_column_and_a_row_for_each_one_and_cell()
    {
        int extra = 10 * Paper.Instance.Parts.Sum(part => part.Plans[0].Machines.Length);
        var size = new BoctorFormulation().Build(Paper).Model.Size;
        Assert.Equal((1400, extra, 160 + extra), (size.Binaries, size.Continuous, size.Constraints));
    }

    [Fact]
    public void Compact_has_binaries_for_the_machines_only() =>
        Assert.Equal(400, new CompactFormulation().Build(Paper).Model.Size.Binaries);

    [Fact]
    public void No_model_is_larger_than_its_estimate() => Assert.All(RandomProblems.Seeds(300), seed =>
    {
        Problem[] problems =
            [RandomProblems.Any(seed, mostMachines: 2 + (seed % 14), mostParts: 9), RandomProblems.AsInThePaper(seed, "ql")];
        foreach (var problem in problems.Where(
            problem => CellCounts.AllowAny(problem) && problem.AllowedPlans().All(plans => plans.Length > 0)))
        {
            var able = FormulationCatalog.All
                .Where(one => FormulationCheck.Run(problem with { Formulation = one.Name }).Count == 0);
            foreach (var formulation in able.Append(new CompactFormulation { UsesPairs = false }))
            {
                var model = formulation.Build(problem).Model;
                Assert.InRange(model.Size.Nonzeros + model.QuadraticCosts.Length, 1, formulation.EstimateTerms(problem));
            }
        }
    });

    [Theory]
    [InlineData("gp")]
    [InlineData("kusiak")]
    [InlineData("q0")]
    [InlineData("ql")]
    [InlineData("boctor")]
    [InlineData("compact")]
    public void A_model_past_the_limit_is_refused_before_it_is_built(string formulation)
    {
        var parts = Enumerable.Range(0, 5000).Select(j => new Part($"P{j}", 1, [new("1", [j], true)]));
        var problem = Paper with
        {
            Instance = new("large", [.. Enumerable.Range(0, 5000).Select(i => $"M{i}")], [.. parts]),
            Cells = CountRange.Exactly(2500),
            Formulation = formulation,
        };
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal("CF0402", Assert.Single(FormulationCheck.Run(problem)).Code);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20 << 20);
    }

    [Theory]
    [InlineData("wang-roze", "cells 2; plans first", "machines per cell 2..4", "gp")]
    [InlineData("wang-roze", "cells 2", "plans all", "gp")]
    [InlineData("gp", "cells 2", "maximize efficacy", "compact")]
    [InlineData("gp", "machines per cell 0..; parts per cell 0..", "cells 7", "ql")]
    [InlineData("kusiak", "parts per cell 0..", "cells 5", "ql")]
    [InlineData("kusiak", "cells 2", "together Saw, Mill", "compact")]
    [InlineData("q0", "cells 2", "minimize exceptions by demand", "compact")]
    [InlineData("ql", "cells 2", "apart Saw, Mill", "compact")]
    [InlineData("boctor", "", "cells 2..3", "compact")]
    public void A_statement_that_cannot_be_honoured_is_an_error_that_names_a_formulation_that_can(
        string formulation, string others, string statement, string able)
    {
        Compilation With(string name) =>
            Compilation.FromText($"{Scenario.Shop}model m {{\nformulation {name}\n{others}\n{statement}\n}}");
        var error = Assert.Single(With(formulation).Diagnostics);
        Assert.Equal("CF0401", error.Code);
        Assert.Contains($":{Scenario.Shop.Count('\n') + 4}:1: ", $"{error}");
        Assert.Contains($"'formulation {able}'", error.Hint);
        Assert.Empty(With(able).Diagnostics);
    }
}
