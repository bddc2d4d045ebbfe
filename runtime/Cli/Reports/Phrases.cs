using System.Globalization;
using CellFormation.Models;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports;

/// <summary>How every report words a run and its figures.</summary>
internal static class Phrases
{
    public static string Name(this Status status) => status.ToString().ToLowerInvariant();

    /// <summary>The model's name, with the values that a sweep gave this run.</summary>
    public static string RunName(Problem problem) => problem.Stated.Where(stated => stated.IsSwept).Select(Statement).ToList() is [_, ..] swept
        ? $"{problem.ModelName} ({string.Join("; ", swept)})"
        : problem.ModelName;

    public static string Statement(StatedSetting stated) =>
        stated.Setting == Setting.Objective ? stated.Value : $"{stated.Setting.Spelling()} {stated.Value}";

    public static string Shop(Problem problem)
    {
        int plans = problem.Instance.Parts.Sum(part => part.Plans.Length);
        return $"{Count(problem.MachineCount, "machine")}, {Count(problem.PartCount, "part")}" + (plans > problem.PartCount ? $", {Count(plans, "plan")}" : "");
    }

    public static string Size(ModelSize size) =>
        $"{Number(size.Binary)} binary, {(size.Integer > 0 ? $"{Number(size.Integer)} integer, " : "")}{Number(size.Continuous)} continuous, "
        + $"{Count(size.Constraints, "row")}, {Count(size.Nonzeros, "nonzero")}";

    public static string Efficacy(double value) => value.ToString("0.0000", CultureInfo.InvariantCulture);

    public static string Percent(double share) => (share * 100).ToString("0.0", CultureInfo.InvariantCulture) + "%";

    public static string Seconds(TimeSpan time) => time.TotalSeconds.ToString(time.TotalSeconds < 10 ? "0.00" : "0.0", CultureInfo.InvariantCulture) + " s";

    /// <summary>A value of the named objective, without its name.</summary>
    public static string Value(string objective, double value) => objective == "efficacy" ? Efficacy(value) : Number((decimal)value);

    /// <summary>A value with its name, as in "47 exceptions".</summary>
    public static string Objective(RunResult run, double value) => run.ObjectiveName switch
    {
        "exceptions" when run.Problem.Objective.ByDemand => $"{Value(run.ObjectiveName, value)} exceptions by demand",
        "exceptions" or "moves" => $"{Value(run.ObjectiveName, value)} {(value == 1 ? run.ObjectiveName[..^1] : run.ObjectiveName)}",
        "weighted" => $"a weighted cost of {Value(run.ObjectiveName, value)}",
        _ => $"{run.ObjectiveName} {Value(run.ObjectiveName, value)}",
    };

    /// <summary>The answer in a few words, and a sentence on how far it can be trusted.</summary>
    public static (string Headline, string Detail) Verdict(RunResult run)
    {
        string ending = run.Interrupted ? "The run was interrupted" : "The time ran out";
        return run.Status switch
        {
            Status.Infeasible => ("Infeasible", "It is proven that no layout meets the limits and rules."),
            Status.Unknown => ("No layout found", run.Diagnostics.IsEmpty ? $"{ending} before any was found; one may exist." : "The solver could not run."),
            Status.Optimal => ($"Optimal: {Objective(run, run.Value!.Value)}", "It is proven that no layout within the limits is better."),
            _ => ($"Feasible: {Objective(run, run.Value!.Value)}", run.Bound is { } bound
                ? $"Not proven best. {ending}; no layout is better than {Value(run.ObjectiveName, bound)} (gap {Percent(run.Gap!.Value)})."
                : "Not proven best."),
        };
    }
}
