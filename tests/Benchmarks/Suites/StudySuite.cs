using CellFormation.Benchmarks.Harness;
using CellFormation.Studies;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

/// <summary>Each run is made once, in turn and in this process, and every table is drawn from those runs.</summary>
internal sealed class StudySuite : ISuite
{
    private static readonly string[] Direct = ["ql", "boctor", "compact"];

    public string Name => "study";

    public string Description =>
        "Won's Tables 1 and 2 again, and ql, boctor and compact on SCIP: study [SECONDS a run, 20] [ROWS, all]";

    public bool Run(string[] arguments)
    {
        (double seconds, int rows) = (20, int.MaxValue);
        if ((arguments.Length > 0 && !(double.TryParse(arguments[0], out seconds) && seconds > 0))
            || (arguments.Length > 1 && !(int.TryParse(arguments[1], out rows) && rows > 0)) || Repository.DataFolder is null)
        {
            Console.Error.WriteLine($"{Description}. It needs CELL_DATA.");
            return false;
        }

        var cases = PublishedCases.Table1.Take(rows).ToList();
        string[] formulations = ["gp", .. Direct];
        var first = formulations.Select(formulation => cases[0].Compile($"formulation {formulation}"));
        WarmUp.Run([new("warm-up", [.. first], IsSweep: true, Stop: null)], new(), default);

        Console.WriteLine(
            $"Exceptions and seconds, on SCIP at {seconds} s a run. A star marks a run that ended without a proof.");
        Markdown.Header("Problem", "Size", "Cells", "Optimum", "Paper GP", "Paper QL",
            "`gp`", "s", "`ql`", "s", "`boctor`", "s", "`compact`", "s");
        var study = cases.ConvertAll(run => Rerun(run, formulations, seconds));
        PrintDuel(study);
        PrintTotals(study, formulations);
        PrintTrends(study);

        int Proven(string formulation) => study.Count(row => row.Runs[formulation].Status == Status.Optimal);
        bool IsRight(StudyRow row) => row.Optimum.Status == Status.Optimal && row.Case.IsOptimum(row.Optimum.Value)
            && Direct.Select(name => row.Runs[name]).All(run => run.Status != Status.Optimal || run.Value == row.Optimum.Value);
        return Markdown.Target(study.TrueForAll(IsRight), $"the proofs match the known optimum on {study.Count(IsRight)} rows")
            & Markdown.Target(
                Proven("compact") > Math.Max(Proven("ql"), Proven("boctor")),
                $"`compact` proves {Proven("compact")}, against {Proven("ql")} for `ql` and {Proven("boctor")} for `boctor`");
    }

    private static StudyRow Rerun(PublishedCase run, string[] formulations, double seconds)
    {
        RunResult Solve(string formulation) => Solver.Solve(
            run.Compile($"formulation {formulation}") with { TimeLimit = TimeSpan.FromSeconds(seconds) },
            new() { Backend = Backend.Scip });

        var row = new StudyRow(run, Solver.Solve(run.Compile()), formulations.ToDictionary(name => name, Solve));
        var problem = row.Optimum.Problem;
        Markdown.Row(
        [
            run.Row["problem"], $"{problem.MachineCount} × {problem.PartCount}", problem.Cells, Exceptions(row.Optimum),
            run.Row["paper_gp"], run.Row["paper_ql"],
            .. formulations.Select(name => row.Runs[name])
                .SelectMany(result => new[] { Exceptions(result), $"{result.Elapsed.TotalSeconds:F2}" }),
        ]);
        return row;
    }

    private static string Exceptions(RunResult run) =>
        run.Measures is not { } measures ? "none"
        : run.Status == Status.Optimal ? $"{measures.Exceptions}" : $"{measures.Exceptions}\\*";

    private static void PrintDuel(List<StudyRow> study)
    {
        var duel = FormulationDuel.Among(study.SelectMany(row => new[] { row.Runs["gp"], row.Runs["ql"] })).Single();
        Markdown.Header("Runs (in brackets the paper's, of 56)", "`gp` at least as good", "`ql` better");
        Markdown.Row("`gp` at least as fast", $"{duel.Count(true, true)} (36)", $"{duel.Count(true, false)} (12)");
        Markdown.Row("`ql` faster", $"{duel.Count(false, true)} (3)", $"{duel.Count(false, false)} (5)");
    }

    private static void PrintTotals(List<StudyRow> study, string[] formulations)
    {
        Markdown.Header("Formulation", "Proven", "At the optimum", "No layout", "Exceptions above the optimum", "Seconds in all");
        foreach (string name in formulations)
        {
            var excess = study.ConvertAll(row => row.Runs[name].Measures?.Exceptions - row.Optimum.Measures!.Exceptions);
            int proven = study.Count(row => row.Runs[name].Status == Status.Optimal);
            Markdown.Row(
                $"`{name}`",
                name == "gp" ? $"{proven} (similarity)" : proven,
                excess.Count(above => above == 0),
                excess.Count(above => above is null),
                excess.Sum(),
                $"{study.Sum(row => row.Runs[name].Elapsed.TotalSeconds):F1}");
        }
    }

    /// <summary>The paper's second finding: with more cells GP gets faster and QL slower.</summary>
    private static void PrintTrends(List<StudyRow> study)
    {
        var steps = study.Zip(study.Skip(1))
            .Where(step => step.First.Case.Row["problem"] == step.Second.Case.Row["problem"]).ToList();
        var timed = steps.FindAll(
            step => step.First.Runs["ql"].Status == Status.Optimal || step.Second.Runs["ql"].Status == Status.Optimal);
        int faster = steps.Count(step => step.Second.Runs["gp"].Elapsed < step.First.Runs["gp"].Elapsed);
        int slower = timed.Count(step => step.Second.Runs["ql"].Elapsed > step.First.Runs["ql"].Elapsed);
        Console.WriteLine($"\nWith one cell more, `gp` got faster in {faster} of {steps.Count} steps. "
            + $"`ql` got slower in {slower} of the {timed.Count} steps in which it finished a run.\n");
    }

    private sealed record StudyRow(PublishedCase Case, RunResult Optimum, Dictionary<string, RunResult> Runs);
}
