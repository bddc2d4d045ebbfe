using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>Reports each statement that the chosen formulation cannot honour, so that none is silently dropped.</summary>
internal static class FormulationCheck
{
    public static IReadOnlyList<Diagnostic> Run(Problem problem)
    {
        if (FormulationCatalog.Find(problem.Formulation) is not { } formulation)
        {
            return [];
        }

        var chosenAt = problem.SpanOf(Setting.Formulation);
        List<Diagnostic> faults =
        [
            .. Needs(problem).Where(need => !formulation.Supports.HasFlag(need.Feature))
                .Select(need => Catalog.Unsupported(need.At ?? chosenAt ?? problem.Span, formulation.Name, need.What, need.Advice, chosenAt)),
        ];
        if (faults.Count == 0 && CellCounts.Explain(problem) is null && formulation.EstimateTerms(problem) is > Limits.ModelNonzeros and var terms)
        {
            faults.Add(Catalog.ModelTooLarge(chosenAt ?? problem.Span, formulation.Name, terms, Limits.ModelNonzeros));
        }

        return faults;
    }

    private static IEnumerable<Need> Needs(Problem problem)
    {
        const string UseAuto = "use 'formulation auto'";
        if (!problem.Cells.IsExact)
        {
            yield return new(Features.CellRange, problem.SpanOf(Setting.Cells), "an open number of cells",
                $"state one count ('cells 3'), try each with 'sweep cells 4..2', or {UseAuto}");
        }

        if (problem.Objective != Objective.Exceptions)
        {
            yield return new(Features.OtherObjectives, problem.SpanOf(Setting.Objective), $"'{problem.Objective}'", UseAuto);
        }

        foreach (var rule in problem.Rules.Where(rule => rule is not PlanRule))
        {
            yield return new(Features.MachineRules, rule.Span, rule is TogetherRule ? "'together'" : "'apart'", UseAuto);
        }
    }

    private sealed record Need(Features Feature, SourceSpan? At, string What, string Advice);
}
