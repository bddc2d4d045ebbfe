using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Tests.Studies;

public class FormulationDuelTests
{
    [Fact]
    public void Each_shared_case_falls_into_one_of_four_fields()
    {
        var duel = Assert.Single(FormulationDuel.Among(
        [
            Run("ql", "cells 2", seconds: 2, exceptions: 5), Run("gp", "cells 2", seconds: 2, exceptions: 5),
            Run("ql", "cells 3", seconds: 2, exceptions: 5), Run("gp", "cells 3", seconds: 1, exceptions: 6),
            Run("ql", "cells 4", seconds: 2, exceptions: null), Run("gp", "cells 4", seconds: 3, exceptions: 9),
            Run("ql", "cells 5", seconds: 2, exceptions: 5), Run("gp", "cells 5", seconds: 3, exceptions: null),
            Run("ql", "cells 6", seconds: 2, exceptions: null), Run("gp", "cells 6", seconds: 3, exceptions: null),
        ]));
        Assert.Equal(("gp", "ql"), (duel.First, duel.Second));
        Assert.Equal([new(true, true), new(true, false), new(false, true), new(false, false)], duel.Outcomes.ToList());
    }

    [Theory]
    [InlineData("apart Mill, Saw", 1)]
    [InlineData("apart Saw, Drill", 0)]
    [InlineData("apart Saw, Mill; plans first", 0)]
    [InlineData("apart Saw, Mill; parts per cell 2..", 0)]
    [InlineData("apart Saw, Mill; ignore machines Drill", 0)]
    public void Only_runs_on_the_same_case_are_compared(string statements, int duels) =>
        Assert.Equal(
            duels, FormulationDuel.Among([Run("auto", "apart Saw, Mill", 1, 1), Run("compact", statements, 1, 1)]).Count);

    [Fact]
    public void Many_formulations_each_meet_the_first() => Assert.Equal(
        [("q0", "ql"), ("q0", "boctor")],
        FormulationDuel.Among(new[] { "q0", "ql", "boctor" }.Select(name => Run(name, "", 1, 1)))
            .Select(d => (d.First, d.Second)));

    private static RunResult Run(string formulation, string statements, double seconds, int? exceptions)
    {
        var problem = Scenario.FromText(Scenario.Shop, statements) with
        {
            Formulation = formulation,
            Objective = Objective.Exceptions,
        };
        return new(problem, "test", Status.Feasible)
        {
            ObjectiveName = formulation == "gp" ? "similarity" : "exceptions",
            Layout = exceptions is null ? null : new([], [], []),
            Measures = exceptions is { } count ? new(10, count, 0, count, null) : null,
            Elapsed = TimeSpan.FromSeconds(seconds),
        };
    }
}
