using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class ShopSuite : ISuite
{
    private const string FourCells = "cells 4; machines per cell 2..10; parts per cell 2..; minimize exceptions";

    public string Name => "shops";

    public string Description => "A machine shop's event log, and the published routings with volumes and alternative plans";

    public bool Run(string[] arguments)
    {
        using var folder = new TemporaryFolder();
        string log = Repository.Data("factory/Production_Data.csv");
        string byOrder = folder.Write("order.cell", $"instance log from \"{log}\" {{ part \"Case ID\"; machine \"Resource\" }}");
        static Measurement Show(string name, string objective, Measurement run)
        {
            Markdown.Row(name, objective, run.Verdict, $"{run.SolveSeconds:F2}");
            return run;
        }

        Markdown.Header("Shop", "Objective", "Found", "Seconds");
        var parts = Show("event log by part, 31 × 43", "exceptions, 4 cells", Tool.Solve(log, FourCells));
        var orders = Show("event log by order, 31 × 225", "exceptions, 4 cells", Tool.Solve(byOrder, FourCells));
        Show("event log by part", "efficacy", Tool.Solve(log, "maximize efficacy"));
        Show("event log by order", "efficacy", Tool.Solve(byOrder, "maximize efficacy"));
        int routings = PublishedCases.Routings.Count(run => Show(run.Name, "moves", Tool.Solve(run)).Proves(run));
        Console.WriteLine();
        return Markdown.Target(parts.Objective() <= 85, $"by part: {parts.Verdict} (target 85 or fewer in 60 s)")
            & Markdown.Target(
                orders.IsProven && orders.Objective() == 185, $"by order: {orders.Verdict} (target 185 proven in 60 s)")
            & Markdown.Target(
                routings == PublishedCases.Routings.Count(), $"{routings} routings proven at their published value");
    }
}
