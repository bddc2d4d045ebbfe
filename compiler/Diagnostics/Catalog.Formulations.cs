using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

// CF04xx: what a formulation cannot do.
internal static partial class Catalog
{
    public static Diagnostic Unsupported(SourceSpan at, string formulation, string what, string advice, SourceSpan? chosenAt) =>
        Error(401, at, $"formulation {formulation} cannot honour {what}", advice)
            .Also(chosenAt == at ? null : chosenAt, "the formulation is chosen here");

    public static Diagnostic ModelTooLarge(SourceSpan at, string formulation, long entries, long limit) =>
        Error(402, at, $"formulation {formulation} would have about {Number(entries)} nonzeros; the limit is {Number(limit)}",
            formulation switch
            {
                "kusiak" => "it has a column for every two plans; use 'formulation gp', which has one for every two machines",
                "gp" or "wang-roze" => "it has a column for every two machines; 'formulation auto' builds no linear model",
                _ => "use fewer cells, or solve with 'formulation auto', which builds no linear model",
            });

    public static Diagnostic QuadraticUnsupported(SourceSpan at, string formulation, string solver) =>
        Error(403, at, $"{solver} cannot take the quadratic objective of formulation {formulation}",
            "use '--solver cp-sat', or 'formulation ql', which is its linear form");

    public static Diagnostic ProofTooCoarse(SourceSpan at, string solver) =>
        Warning(404, at, $"{solver} calls its answer optimal, but its tolerances are too coarse to prove that for this objective",
            "'--solver cp-sat' and 'formulation auto' count exactly");

    public static Diagnostic CostsTooLarge(SourceSpan at, string solver) =>
        Error(405, at, $"the demands and weights are too large for {solver}, whose sums must fit in 64 bits",
            "round them to fewer digits, or use 'formulation auto'");

    public static Diagnostic HandedToCpSat(SourceSpan at, string solver) =>
        Note(406, at, $"the tolerances of {solver} are too coarse for these loads and prices, so cp-sat took over",
            "'--solver cp-sat' counts exactly from the start");
}
