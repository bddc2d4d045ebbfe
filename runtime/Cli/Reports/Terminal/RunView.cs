using CellFormation.Cli.Output;
using CellFormation.Evaluation;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Shows one run: what was asked, the cells, the matrix, and last, where the eye rests, the figures and the verdict.</summary>
internal static class RunView
{
    private const int MostCells = 40;

    public static void Write(Screen screen, RunResult run)
    {
        var problem = run.Problem;
        screen.Write($"Model {Phrases.RunName(problem)}", Tone.Strong).Line($" on {problem.Instance.Name}: {Phrases.Shop(problem)}");
        screen.Line(string.Join("; ", Settings(problem)), Tone.Faint).Line();
        if (run is { Layout: { } layout, Measures: { } measures })
        {
            WriteCells(screen, problem.Instance, layout);
            MatrixView.Write(screen, problem.Instance, layout);
            screen.Line(Figures(measures));
        }

        var (headline, detail) = Phrases.Verdict(run);
        screen.Write($"{headline}. ", run.Status switch { Status.Optimal => Tone.Good, Status.Feasible => Tone.Caution, _ => Tone.Bad }).Line(detail);
        string model = run.Size is { } size ? $"; formulation {problem.Formulation}: {Phrases.Size(size)}" : "";
        screen.Line($"{run.Solver}, {Phrases.Seconds(run.Elapsed)}{model}", Tone.Faint);
    }

    private static IEnumerable<string> Settings(Problem problem) => problem.Stated
        .Where(stated => stated.Setting is not (Setting.Instance or Setting.Objective or Setting.Stop)).Select(Phrases.Statement)
        .Concat(problem.Rules.IsEmpty ? [] : [Count(problem.Rules.Length, "rule")])
        .Concat(problem.IgnoredMachines.IsEmpty ? [] : [$"ignoring {List(problem.IgnoredMachines)}"])
        .Prepend(problem.Objective.ToString());

    private static void WriteCells(Screen screen, Instance instance, Layout layout)
    {
        string PartLabel(int j) => instance.Parts[j] is { Plans.Length: > 1 } part ? $"{part.Name} (plan {part.Plans[layout.PartPlans[j]].Name})" : instance.Parts[j].Name;

        int cells = layout.CellCount, lines = cells > 12 ? 1 : 4;
        for (int cell = 0; cell < Math.Min(cells, MostCells); cell++)
        {
            var (machines, parts) = (layout.MachinesIn(cell).Select(i => instance.Machines[i]).ToList(), layout.PartsIn(cell).Select(PartLabel).ToList());
            screen.Write($"Cell {cell + 1}", Tone.Strong).Line($": {Count(machines.Count, "machine")}, {Count(parts.Count, "part")}");
            screen.List("  machines  ", machines.Count > 0 ? machines : ["none"], lines + 2);
            screen.List("  parts     ", parts.Count > 0 ? parts : ["none"], lines);
        }

        if (cells > MostCells)
        {
            screen.Line($"and {Count(cells - MostCells, "more cell")}; --json and --report list everything", Tone.Faint);
        }

        screen.Line();
    }

    private static string Figures(Measures measures) =>
        $"{Count(measures.Ones, "one")}, {Count(measures.Exceptions, "exception")}, {Count(measures.Voids, "void")}, efficacy {Phrases.Efficacy(measures.Efficacy)}"
        + (measures.Moves is { } moves ? $", {Number(moves)} {(moves == 1 ? "move" : "moves")}" : "");
}
