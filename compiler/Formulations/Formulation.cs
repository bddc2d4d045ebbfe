using CellFormation.Diagnostics;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>One way to state a problem as a linear model.</summary>
internal abstract class Formulation
{
    /// <summary>The name after <c>formulation</c>.</summary>
    public abstract string Name { get; }

    public abstract Features Supports { get; }

    /// <summary>At least the number of terms that <see cref="Build"/> would make, found without building.</summary>
    public abstract long EstimateTerms(Problem problem);

    /// <summary>
    /// Builds the model for a problem that has passed <see cref="FormulationCheck"/>. One that plainly has no layout gets a
    /// model of one impossible row: the p-median models could not express the cause, and an impossible number of cells may
    /// be too large to index.
    /// </summary>
    public FormulatedModel Build(Problem problem)
    {
        if (CellCounts.Explain(problem) is { } arithmetic)
        {
            return Impossible("sizes_fit", arithmetic.Span);
        }

        int part = Array.FindIndex(problem.AllowedPlans(), plans => plans.Length == 0);
        return part < 0 ? Formulate(problem) : Impossible(
            "has_plan", problem.Rules.OfType<PlanRule>().Last(rule => rule.Part == part).Span,
            [problem.Instance.Parts[part].Name]);
    }

    /// <summary>The size limits can be met, and every part has an allowed plan.</summary>
    protected abstract FormulatedModel Formulate(Problem problem);

    private static FormulatedModel Impossible(string row, SourceSpan cause, params IReadOnlyList<string>[] axes)
    {
        var model = new LinearModelBuilder(1);
        var choice = model.Binaries("x");
        model.BeginRows(row, cause, axes);
        model.Term(choice.Start);
        model.AtLeast(2);
        return new(model.Build(), _ => throw new InvalidOperationException("A model without a feasible point was decoded."));
    }
}
