namespace CellFormation.Tests.Commands;

public class InterruptTests
{
    [TheoryNeeding("sh", "perl")]
    [InlineData("auto", "scip")]
    [InlineData("ql", "scip")]
    [InlineData("ql", "cp-sat")]
    [InlineData("ql", "cbc")]
    public void Ctrl_C_prints_the_best_layout_so_far(string formulation, string solver)
    {
        using var folder = new TemporaryFolder();
        string file = folder.Write("plant.txt", PlantedPlant.Generate(80, 300, 8, noise: 0.8, seed: 1).ToIncidenceList());

        // A test run that was started in the background inherits an ignored SIGINT, which only perl can put back.
        using var process = ChildProcess.Start("perl",
        [
            "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV",
            Cell.Program, "solve", file, "--json", "--formulation", formulation, "--solver", solver,
            "--set", "cells 8; machines per cell 2..12; minimize exceptions; time limit 200s",
        ]);
        while (process.StandardError.ReadLine() is { } line && !line.StartsWith("default: ", StringComparison.Ordinal))
        {
            // The first progress line shows that the run is under way.
        }

        ChildProcess.Run("sh", ["-c", $"kill -INT {process.Id}"]);
        var outcome = ChildProcess.Finish(process);
        Assert.Equal(130, outcome.ExitCode);
        string? status = outcome.Json().GetProperty("runs")[0].GetProperty("status").GetString();
        Assert.Contains(status, formulation == "auto" ? ["feasible"] : new[] { "feasible", "unknown" });
    }
}
