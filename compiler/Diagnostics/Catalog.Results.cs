namespace CellFormation.Diagnostics;

// CF0801 to CF0819: results that are right, but may not be what the shop needs.
internal static partial class Catalog
{
    public static Diagnostic Lopsided(SourceSpan at, string cell, string finding, int cells, string statement, bool steers) =>
        Warning(801, at, $"the layout is lopsided: of its {Wording.Number(cells)} cells, cell {cell} has {finding}",
            $"to balance it, add '{statement}'"
            + (steers ? "" : ", and let the objective count exceptions, since otherwise a part's cell costs nothing"));
}
