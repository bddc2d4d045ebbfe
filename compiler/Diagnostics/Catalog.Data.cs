using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

// CF03xx: matrices and data files.
internal static partial class Catalog
{
    public static Diagnostic DataRead(SourceSpan at, string summary) => Note(300, at, $"read {summary}");

    public static Diagnostic BadMatrixEntry(SourceSpan at) =>
        Error(301, at, $"{Quote(at.Text)} is not a matrix entry", "write 1 where the part uses the machine, and 0 or '.' where not");

    public static Diagnostic RaggedMatrix(SourceSpan at, int found, int expected) =>
        Error(302, at, $"this row has {Count(found, "value")}, but the matrix has {Count(expected, "column")}");

    public static Diagnostic MatrixRowCount(SourceSpan at, int rows, int machines) =>
        Error(303, at, $"the matrix has {Count(rows, "row")} for {Count(machines, "declared machine")}",
            "give each machine a row, or start each row with its machine's name");

    public static Diagnostic BadListNumber(SourceSpan at, string kind, int count) =>
        Error(304, at, $"{Quote(at.Text)} is not a {kind} number from 1 to {count}", "the first line gives the numbers of machines and parts");

    public static Diagnostic MissingListRows(SourceSpan at, IEnumerable<string> machines) =>
        Error(305, at, $"the list has no line for machine {List(machines)}", "the file may be cut short; an unused machine needs a line with its number alone");

    public static Diagnostic MappingDoesNotApply(SourceSpan at, string shape) =>
        Error(306, at, $"this statement does not apply to {shape}");
}
