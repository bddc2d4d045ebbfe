namespace CellFormation.Diagnostics;

// CF05xx: why a run has no layout, or none that meets the model.
internal static partial class Catalog
{
    public static Diagnostic LimitsCannotBeMet(SourceSpan at, string arithmetic, string advice, IEnumerable<SourceSpan> others) =>
        others.Aggregate(Error(501, at, $"no layout exists: {arithmetic}", advice), (d, other) => d.Also(other, "with this limit"));

    public static Diagnostic SolverUnavailable(SourceSpan at, string cause) =>
        Error(502, at, cause, "'formulation auto' needs no outside solver");

    public static Diagnostic LayoutBreaksRule(SourceSpan at, string layout, string fault) =>
        Warning(503, at, $"in layout {Wording.Quote(layout)}, {fault}");
}
