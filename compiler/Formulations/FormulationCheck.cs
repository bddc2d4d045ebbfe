using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>Reports each statement that the chosen formulation cannot honour, so that none is silently dropped.</summary>
internal static class FormulationCheck
{
    private const string UseAuto = "use 'formulation compact' or 'formulation auto'";

    public static IReadOnlyList<Diagnostic> Run(Problem problem)
    {
        if (FormulationCatalog.Find(problem.Formulation) is not { } formulation)
        {
            return [];
        }

        var chosenAt = problem.SpanOf(Setting.Formulation);
        var at = chosenAt ?? problem.Span;

        // The first of several alternatives has no distance to keep yet, but the later ones will.
        var needs = problem.Alternatives is { Count: > 1 }
            ? Needs.Of(problem).Append(new(Features.Distance, problem.SpanOf(Setting.Alternatives), "'alternatives'"))
            : Needs.Of(problem);
        List<Diagnostic> faults =
        [
            .. needs.Where(need => !formulation.Supports.HasFlag(need.Feature))
                .Select(need => Catalog.Unsupported(need.At ?? at, formulation.Name, need.What, Advice(need.Feature), chosenAt)),
        ];
        if (faults.Count == 0 && CellCounts.Explain(problem) is null
            && formulation.EstimateTerms(problem) is > Limits.ModelNonzeros and var terms)
        {
            faults.Add(Catalog.ModelTooLarge(at, formulation.Name, terms, Limits.ModelNonzeros));
        }

        return faults;
    }

    private static string Advice(Features missing) => missing switch
    {
        Features.CellRange => $"state one count ('cells 3'), try each with 'sweep cells 4..2', or {UseAuto}",
        Features.MoreCellsThanMachines => "each of its cells has a machine as its median; use fewer cells, or 'formulation ql'",
        Features.MoreCellsThanParts => "each of its cells has a part's plan as its median; use fewer cells, or 'formulation ql'",
        Features.LowerCellSize => "use 'formulation gp', which is the same model with that limit",
        Features.AlternativePlans => "use 'formulation gp', or state 'plans first'",
        _ => UseAuto,
    };
}
