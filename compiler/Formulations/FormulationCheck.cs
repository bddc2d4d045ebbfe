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
        var at = chosenAt ?? problem.Span;
        List<Diagnostic> faults =
        [
            .. Needs(problem).Where(need => !formulation.Supports.HasFlag(need.Feature))
                .Select(need => Catalog.Unsupported(need.At ?? at, formulation.Name, need.What, need.Advice, chosenAt)),
        ];
        if (faults.Count == 0 && CellCounts.Explain(problem) is null
            && formulation.EstimateTerms(problem) is > Limits.ModelNonzeros and var terms)
        {
            faults.Add(Catalog.ModelTooLarge(at, formulation.Name, terms, Limits.ModelNonzeros));
        }

        return faults;
    }

    private static IEnumerable<Need> Needs(Problem problem)
    {
        const string UseAuto = "use 'formulation compact' or 'formulation auto'";
        if (!problem.Cells.IsExact)
        {
            yield return new(Features.CellRange, problem.SpanOf(Setting.Cells), "an open number of cells",
                $"state one count ('cells 3'), try each with 'sweep cells 4..2', or {UseAuto}");
        }

        if (problem.Cells.IsExact && problem.MachinesPerCell.Min == 0 && problem.Cells.Min > problem.MachineCount)
        {
            yield return new(Features.MoreCellsThanMachines, problem.SpanOf(Setting.Cells), "more cells than machines",
                "each of its cells has a machine as its median; use fewer cells, or 'formulation ql'");
        }

        if (problem.Cells.IsExact && problem.PartsPerCell.Min == 0 && problem.Cells.Min > problem.PartCount)
        {
            yield return new(Features.MoreCellsThanParts, problem.SpanOf(Setting.Cells), "more cells than parts",
                "each of its cells has a part's plan as its median; use fewer cells, or 'formulation ql'");
        }

        if (problem.MachinesPerCell.Min > 1)
        {
            yield return new(Features.LowerCellSize, problem.SpanOf(Setting.MachinesPerCell), "a lower cell size",
                "use 'formulation gp', which is the same model with that limit");
        }

        if (Array.FindIndex(problem.AllowedPlans(), plans => plans.Length > 1) is >= 0 and var part)
        {
            yield return new(Features.AlternativePlans, problem.SpanOf(Setting.Plans),
                $"the alternative plans of part {Wording.Quote(problem.Instance.Parts[part].Name)}",
                "use 'formulation gp', or state 'plans first'");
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
