using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

// CF055x: what a study of several runs could not give.
internal static partial class Catalog
{
    public static Diagnostic FewerAlternatives(SourceSpan at, int found, Alternatives wanted, bool isProven) =>
        Note(550, at, $"{Number(wanted.Count)} alternatives were asked for, but after {Number(found)} no further layout "
            + $"{(isProven ? "exists" : "was found")} at a distance of {Count(wanted.Distance, "relocation")}",
            isProven ? "ask for a smaller distance, or widen the limits" : "a longer 'time limit' may find more");
}
