using CellFormation.Problems;

namespace CellFormation.Tests.Library;

public class LibraryTests
{
    private static readonly Problem Shop = Scenario.FromText(Scenario.Shop, "cells 3");

    [Fact]
    public void A_diagnostic_gives_its_place()
    {
        var compilation = Compilation.FromText("instance s { part P: Saw, Mill }\nmodel m { apart Saw, Mil }", "shop.cell");
        var error = Assert.Single(compilation.Diagnostics);
        Assert.Empty(compilation.Problems);
        Assert.Equal((Severity.Error, "shop.cell", 2, 22), (error.Severity, error.File, error.Line, error.Column));
        Assert.Equal("did you mean 'Mill'?", error.Hint);
        Assert.Equal($"shop.cell:2:22: error {error.Code}: {error.Message}", error.ToString());
    }

    [Fact]
    public void Every_compiled_problem_passes_the_check_of_arguments()
    {
        var problems = Directory.GetFiles(Repository.PathOf(""), "*.cell", SearchOption.AllDirectories)
            .SelectMany(path => Compilation.FromFile(path).Problems).ToList();
        Assert.NotEmpty(problems);
        Assert.All(problems, ArgumentCheck.Run);
    }

    [Fact]
    public void Evaluating_gives_the_measures_and_what_is_broken()
    {
        var layout = new Layout([0, 0, 0, 1, 1, 1], [0, 0, 1, 1], [0, 0, 0, 0]);
        var score = Solver.Evaluate(Shop with { Rules = [new ApartRule([0, 1])] }, layout);
        Assert.Equal((10, 0, 2, 10 / 12.0), (score.Measures.Ones, score.Measures.Exceptions, score.Measures.Voids, score.Value));
        Assert.Equal(["cells", "apart"], score.Violations.Select(violation => violation.Statement));
    }

    [Fact]
    public void Saving_writes_the_model_and_a_map_with_the_settings_made_in_code()
    {
        using var folder = new TemporaryFolder();
        var model = SolverModel.Formulate(Shop with { Cells = CountRange.Exactly(2), MachinesPerCell = new(2, 4) });
        model.Save(folder.PathOf("shop.lp"));
        Assert.Equal(model.ToText(ExportFormat.Lp), File.ReadAllText(folder.PathOf("shop.lp")));
        Assert.Contains("cells 2; machines per cell 2..4;", File.ReadAllText(folder.PathOf("shop.lp.names.json")));
        var fault = Assert.Throws<IOException>(() => model.Save(folder.PathOf("no/shop.lp")));
        Assert.Contains("folder does not exist", fault.Message);
    }

    [Fact]
    public async Task Concurrent_solves_each_reach_their_own_optimum()
    {
        Problem[] problems = [.. RandomProblems.Seeds(8).Select(seed => RandomProblems.Any(seed))];
        (string Formulation, Backend? Backend)[] ways = [("auto", null), ("compact", Backend.Scip), ("compact", Backend.CpSat)];
        var results = await Task.WhenAll(
            from problem in problems
            from way in ways
            select Task.Factory.StartNew(
                () => Solver.Solve(problem with { Formulation = way.Formulation }, new() { Backend = way.Backend }),
                default, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        var optima = problems.Select(ExhaustiveSearch.Optimum).SelectMany(optimum => ways.Select(_ => optimum));
        Assert.Equal(optima, results.Select(run => run.Value));
        Assert.All(results, run => Assert.Equal(run.Value is null ? Status.Infeasible : Status.Optimal, run.Status));
    }
}
