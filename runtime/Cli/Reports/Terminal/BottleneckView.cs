using CellFormation.Cli.Output;
using CellFormation.Evaluation;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>The few machines and parts behind most of the exceptions, if there are any.</summary>
internal static class BottleneckView
{
    private const int MostShown = 3;

    public static void Write(Screen screen, RunResult run)
    {
        if (run.Layout is not { } layout || Bottlenecks.Of(run.Problem, layout) is not { Machines.IsEmpty: false } bottlenecks)
        {
            return;
        }

        var instance = run.Problem.Instance;
        string Amount(int exceptions, decimal byDemand) =>
            Count(exceptions, "exception") + (bottlenecks.ByDemand ? $", {Number(byDemand)} by demand" : "");

        screen.Line("Bottlenecks", Tone.Strong);
        foreach (var copy in bottlenecks.Machines.Take(MostShown))
        {
            string effect = Amount(copy.Exceptions, copy.Demand);
            screen.Line($"  another {instance.Machines[copy.Machine]} in cell {run.CellName(copy.Cell)} would remove {effect}");
        }

        var parts = bottlenecks.Parts.Take(MostShown)
            .Select(part => $"{instance.Parts[part.Part].Name} ({Amount(part.Exceptions, part.ExceptionsByDemand)})");
        screen.List("  parts that leave their cell most: ", [.. parts]);
        screen.Line();
    }
}
