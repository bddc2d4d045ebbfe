namespace CellFormation.Diagnostics;

// CF05xx: why a run has no layout, or none that meets the model.
internal static partial class Catalog
{
    public static Diagnostic LimitsCannotBeMet(IReadOnlyList<SourceSpan> limits, string arithmetic, string? advice) =>
        Error(501, limits[0], $"no layout exists: {arithmetic}", advice).With(limits, "limit");

    /// <summary>The platform is a runtime identifier, such as <c>win-x64</c>.</summary>
    public static Diagnostic SolverUnavailable(SourceSpan at, string platform) =>
        Error(502, at, $"OR-Tools' native library for {platform} could not be loaded",
            platform.StartsWith("win", StringComparison.Ordinal)
                ? "OR-Tools needs the Microsoft Visual C++ Redistributable (x64, 2015 to 2022 or later): install it with "
                    + "'winget install Microsoft.VCRedist.2015+.x64', or use 'formulation auto', which does not need it"
                : "'formulation auto' needs no outside solver");

    public static Diagnostic LayoutBreaksRule(SourceSpan at, string layout, string fault) =>
        Warning(503, at, $"in layout {Wording.Quote(layout)}, {fault}");

    public static Diagnostic RulesConflict(IReadOnlyList<SourceSpan> statements, string cause, string? advice) =>
        Error(504, statements[0], $"no layout exists: {cause}", advice ?? RemoveOne(statements)).With(statements, "statement");

    public static Diagnostic NoPlanLeft(IReadOnlyList<SourceSpan> statements, string part) =>
        Error(505, statements[0], $"no layout exists: part {Wording.Quote(part)} is left without a plan", RemoveOne(statements))
            .With(statements, "statement");

    public static Diagnostic ExplanationCutShort(SourceSpan at) =>
        Note(506, at, "the search for the cause was cut short, so fewer statements may conflict, or a smaller change may help",
            "'cell solve' with a longer 'time limit' lets it finish");

    public static Diagnostic Overloaded(IReadOnlyList<SourceSpan> statements, string cause, string? advice) =>
        Error(507, statements[0], $"no layout exists: {cause}", advice).With(statements, "statement");

    public static Diagnostic WorkCannotBeBalanced(IReadOnlyList<SourceSpan> statements, string cause, string? advice) =>
        Error(508, statements[0], $"no layout exists: {cause}", advice ?? RemoveOne(statements)).With(statements, "statement");

    public static Diagnostic TooLittleChange(IReadOnlyList<SourceSpan> statements, string cause, string? advice) =>
        Error(509, statements[0], $"no layout exists: {cause}", advice ?? RemoveOne(statements)).With(statements, "statement");

    public static Diagnostic MoreOverloaded(SourceSpan at, IReadOnlyList<string> centers) =>
        Note(510, at, $"{Wording.List(centers.Select(Wording.Quote))} {(centers.Count == 1 ? "is" : "are")} overloaded too",
            "if nearly all are, check the unit of the times, and that the hours and the demand are for the same period");

    private static string RemoveOne(IReadOnlyList<SourceSpan> statements) =>
        statements.Count == 1 ? "remove this statement" : "remove one of these statements";

    private static Diagnostic With(this Diagnostic diagnostic, IEnumerable<SourceSpan> conflict, string noun) =>
        conflict.Skip(1).Aggregate(diagnostic, (told, other) => told.Also(other, $"with this {noun}"));
}
