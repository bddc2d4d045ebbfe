using CellFormation.Cli.Output;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>What a result gains over the baseline, and which machines must move for it.</summary>
internal static class BaselineView
{
    private const int MostCells = 25;

    public static void Write(Screen screen, RunResult run)
    {
        if (run is not { Baseline: { } baseline, Measures: { } measures })
        {
            return;
        }

        screen.Write($"Against layout {baseline.Name}", Tone.Strong).Line($": {Phrases.Gain(run)}");
        string[] headers = ["", baseline.Name, run.Scored?.Name ?? "result"];
        TextTable.Write(screen, headers, Rows(run, baseline.Measures, measures), isNumeric: column => column > 0);
        WriteMoves(screen, run, baseline.Moves);
        if (!baseline.Violations.IsEmpty)
        {
            screen.Line($"Layout {baseline.Name} does not meet the model:", Tone.Caution);
            ViolationView.Write(screen, baseline.Violations);
        }

        screen.Line();
    }

    private static IEnumerable<string[]> Rows(RunResult run, Measures before, Measures after)
    {
        yield return ["exceptions", Number(before.Exceptions), Number(after.Exceptions)];
        if (run.Problem.Objective == Problems.Objective.ExceptionsByDemand)
        {
            yield return ["exceptions by demand", Number(before.ExceptionsByDemand), Number(after.ExceptionsByDemand)];
        }

        yield return ["voids", Number(before.Voids), Number(after.Voids)];
        yield return ["efficacy", Phrases.Efficacy(before.Efficacy), Phrases.Efficacy(after.Efficacy)];
        if ((before.Moves, after.Moves) is ({ } movesBefore, { } movesAfter))
        {
            yield return ["moves", Number(movesBefore), Number(movesAfter)];
        }
    }

    private static void WriteMoves(Screen screen, RunResult run, ImmutableArray<MachineMove> moves)
    {
        screen.Line(moves.Length switch
        {
            0 => "No machine moves.",
            1 => "1 machine moves:",
            _ => $"{Number(moves.Length)} machines move:",
        });
        var arrivals = moves.GroupBy(move => move.To).OrderBy(cell => cell.Key).ToList();
        foreach (var cell in arrivals.Take(MostCells))
        {
            var machines = cell.Select(move => $"{run.Problem.Instance.Machines[move.Machine]} (from {move.From})");
            screen.List($"  to cell {run.CellName(cell.Key)}: ", [.. machines], mostLines: arrivals.Count > 12 ? 1 : 4);
        }

        if (arrivals.Skip(MostCells).Sum(cell => cell.Count()) is > 0 and var more)
        {
            screen.Line($"  and {Number(more)} more; {Phrases.WhereToFindAll}", Tone.Faint);
        }
    }
}
