using System.Globalization;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Diagnostics;

/// <summary>A row whose terms add up to a sum outside its bounds, and how many other rows are broken too.</summary>
internal sealed record BrokenRow(string Name, double Sum, double Lower, double Upper, int Others)
{
    /// <summary>Whether all of them are off by so little that a solver would accept them.</summary>
    public bool IsWithinTolerance { get; init; }
}

// CF06xx: an outside solver's solution.
internal static partial class Catalog
{
    private const string SameOptions = "evaluate with the same file, --model, --set and --formulation as the export";
    private const string CopyAgain = "the solver may not have finished writing it; write or copy it again";

    public static Diagnostic UnknownSolutionFormat(SourceSpan at) =>
        Error(601, at, "this is not a solution file of CBC, GLPK, HiGHS, SCIP, lp_solve, Gurobi or CPLEX",
            "give the file that the solver writes its solution to, and not its log or the model");

    public static Diagnostic SolutionCutShort(SourceSpan at, string cause) =>
        Error(602, at, $"the solution is cut short: {cause}", CopyAgain);

    public static Diagnostic UnexpectedSolutionLine(SourceSpan at, string expected) =>
        Error(603, at, $"expected {expected} here");

    public static Diagnostic NotASolutionNumber(SourceSpan at, string text) =>
        Error(604, at, $"{Quote(text)} is not a finite number", text.Contains(',') ? "the decimal mark must be a point" : null);

    public static Diagnostic NoPoint(SourceSpan at) =>
        Error(605, at, $"the file holds no solution: the solver ended with {Quote(at.Text)}",
            "give the solver more time, or find the cause with 'cell solve'");

    public static Diagnostic UnknownColumn(SourceSpan at, string name) =>
        Error(606, at, $"the model has no column {Quote(name)}, so this is a solution for another model", SameOptions);

    public static Diagnostic OtherColumnCount(SourceSpan at, int found, int expected) =>
        Error(607, at, $"this is a solution for another model: it has {Count(found, "column")}, not {Number(expected)}",
            SameOptions);

    public static Diagnostic ColumnMissing(SourceSpan at, string name) =>
        Error(608, at, $"column {Quote(name)} has no value, so the solution is cut short or is for another model", SameOptions);

    public static Diagnostic ColumnRepeated(SourceSpan at, string name, SourceSpan first) =>
        Error(609, at, $"column {Quote(name)} has a second value", "a file must hold one solution")
            .Also(first, "the first is here");

    public static Diagnostic ColumnOutOfBounds(SourceSpan at, string name, double value, double lower, double upper) =>
        Error(610, at, $"column {Quote(name)} is {Figure(value)}, but must be {Within(lower, upper)}");

    public static Diagnostic ColumnFractional(SourceSpan at, string name, double value) =>
        Error(611, at, $"column {Quote(name)} is fractional: it is {Figure(value)}, but must be a whole number",
            "this looks like the linear relaxation; have the solver solve the integer model");

    public static Diagnostic RowBroken(SourceSpan at, BrokenRow row, SourceSpan? cutAfter) =>
        Error(612, at,
            $"the solution breaks row {Quote(row.Name)}{(row.Others > 0 ? $" and {Number(row.Others)} more" : "")}: "
                + $"its sum is {Figure(row.Sum)}, but must be {Within(row.Lower, row.Upper)}",
            row.IsWithinTolerance ? "the solver's tolerances let this through; tighten those for rows and for whole numbers"
            : cutAfter is null ? SameOptions
            : $"the file may be cut short, or be for another model; {SameOptions}")
            .Also(row.IsWithinTolerance ? null : cutAfter, "the solution ends here, before some of that row's columns");

    public static Diagnostic OtherObjective(SourceSpan at, double stated, double computed) =>
        Error(613, at, $"the objective is given as {Figure(stated)}, but these values score {Figure(computed)}, "
            + "so the solution is cut short or is for another model", SameOptions);

    public static Diagnostic BadNameMap(SourceSpan at, string cause) =>
        Error(614, at, $"this name map cannot be read: {cause}", "export the model again to get a new one");

    public static Diagnostic WhichRun(SourceSpan at, IEnumerable<string> runs) =>
        Error(615, at, $"this could be the solution of {List(runs.Select(Quote), "or")}",
            "pick one run with --model and --set, or name the export's map with --names");

    public static Diagnostic ProofNotTaken(SourceSpan at, string reason, string hint) =>
        Warning(616, at, $"{Quote(at.Text)} is not taken as proven: {reason}", hint);

    public static Diagnostic NotInfeasible(SourceSpan at, string? otherModel) =>
        Error(617, at, $"the file holds no solution: the solver ended with {Quote(at.Text)}, but this model does have a layout",
            otherModel ?? "a solver may also say so at a time limit or a cutoff; run it without them, or use 'cell solve'");

    public static Diagnostic InfeasibleUnconfirmed(SourceSpan at) =>
        Warning(618, at, $"{Quote(at.Text)} is unconfirmed: our own search ended with neither a layout nor a proof",
            "a solver may also say so at a time limit or a cutoff; 'cell solve' with a longer 'time limit' can settle it");

    /// <summary>The hint for a solution whose export is known to differ from the model at hand.</summary>
    public static string ExportedAs(string run, string settings) =>
        $"it was exported from '{run}' with '{settings}'; {SameOptions}";

    private static string Figure(double value) => (value + 0.0).ToString("G10", CultureInfo.InvariantCulture);

    private static string Within(double lower, double upper) =>
        lower == upper ? Figure(lower)
        : !double.IsFinite(upper) ? $"at least {Figure(lower)}"
        : !double.IsFinite(lower) ? $"at most {Figure(upper)}"
        : $"from {Figure(lower)} to {Figure(upper)}";
}
