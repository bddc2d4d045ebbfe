using CellFormation.Formulations;
using CellFormation.Problems;

namespace CellFormation.Export;

/// <summary>Writes a problem's linear model for an outside solver or for a snapshot. Equal problems give equal bytes.</summary>
internal static class ModelExport
{
    private const string FormulationOfAuto = "compact";

    /// <summary>The problem as it is exported: <c>auto</c> has no linear model of its own, so another stands in.</summary>
    public static Problem Resolve(Problem problem) =>
        problem.Formulation == Problem.AutoFormulation ? problem with { Formulation = FormulationOfAuto } : problem;

    /// <summary>Why there is no model to export, if there is none. Nothing is built to find out.</summary>
    public static IReadOnlyList<Diagnostic> Check(Problem problem) =>
        CellCounts.Explain(problem) is { } arithmetic ? [arithmetic] : FormulationCheck.Run(Resolve(problem));

    public static FormulatedModel Formulate(Problem problem) =>
        FormulationCatalog.Find(Resolve(problem).Formulation)!.Build(Resolve(problem));

    public static void Write(
        Problem problem, FormulatedModel formulated, ExportFormat format, Stream stream, CancellationToken stop)
    {
        // Solvers' readers are not safe with every character, even in a comment.
        string name = LegalLabels.Unique([problem.ModelName], longest: 60)[0];
        string[] comments = [$"model {name}, formulation {Resolve(problem).Formulation}", .. UnitNote(problem, formulated)];
        var model = formulated.Model;
        var sink = new TextSink(stream, stop);
        switch (format)
        {
            case ExportFormat.Mps:
                new MpsWriter(model, SolverNames.Of(model), sink).Write(name, comments);
                break;
            case ExportFormat.Lp:
                new LpWriter(model, SolverNames.Of(model), sink).Write(comments);
                break;
            default:
                new ReadableWriter(model, sink).Write(comments);
                break;
        }

        sink.Flush();
    }

    private static string[] UnitNote(Problem problem, FormulatedModel formulated)
    {
        const int Hour = WorkCenter.SecondsPerHour;
        var (name, unit) = (problem.Objective.Name, formulated.Unit);
        FormattableString note = problem.Objective.IsEfficacy ? $"efficacy = objective / {1 / unit:0}"
            : Math.Round(unit, 18) == unit ? $"{name} = objective * {unit:0.##################}"
            : (FormattableString)$"{name} = objective * {formulated.ValueOf(Hour):0.##################} / {Hour}";
        return unit == 1 ? [] : [FormattableString.Invariant(note)];
    }
}
