using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

// CF055x: what a study of several runs could not give.
internal static partial class Catalog
{
    public static Diagnostic FewerAlternatives(SourceSpan at, int found, Alternatives wanted, bool isProven) =>
        Note(550, at, $"{Number(wanted.Count)} alternatives were asked for, but there {(found == 1 ? "is" : "are")} only {Number(found)}: "
            + $"no further layout {(isProven ? "exists" : "was found")} that is {Count(wanted.Distance, "relocation")} away from {(found == 1 ? "it" : "them all")}",
            isProven ? "ask for a smaller distance, or widen the limits" : "a longer 'time limit' may find more");
}
