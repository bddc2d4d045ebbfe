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
            "use fewer cells, or solve with 'formulation auto', which builds no linear model");
}
