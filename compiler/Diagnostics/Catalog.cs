namespace CellFormation.Diagnostics;

/// <summary>
/// Every diagnostic, one method each, in one file per stage. The hundreds of a code give its stage. A code is never
/// reused. This part holds the codes below 100: files and limits.
/// </summary>
internal static partial class Catalog
{
    public static Diagnostic FileNotFound(SourceSpan at, string path, string? hint) =>
        Error(1, at, $"there is no file '{path}'", hint);

    public static Diagnostic FileUnreadable(SourceSpan at, string path, string cause) =>
        Error(2, at, $"cannot read '{path}': {cause}");

    public static Diagnostic FileEmpty(SourceSpan at) =>
        Error(3, at, "the file is empty", "it should hold a scenario, a machine-part matrix or a routing table");

    public static Diagnostic FileBinary(SourceSpan at) =>
        Error(4, at, "this is a binary file, not text", "save it as text");

    public static Diagnostic PastLimit(SourceSpan at, string what, long limit) =>
        Error(5, at, $"too many {what}: the limit is {Wording.Number(limit)}");

    public static Diagnostic MoreLeftOut(SourceSpan at) =>
        Note(6, at, "no more messages are shown", "mend those above and run again");

    public static Diagnostic CodePageAssumed(SourceSpan at, string codePage, string example) =>
        Note(7, at, $"the file is not Unicode, so it is read as {codePage}, which gives {Wording.Quote(example)}",
            "if that looks wrong, save the file as UTF-8");

    public static Diagnostic NoFileMatches(SourceSpan at, string pattern) =>
        Error(8, at, $"no file matches '{pattern}'", "'*' stands for any text in a file's name, and '?' for one character");

    private static Diagnostic Error(int code, SourceSpan at, string message, string? hint = null) =>
        new($"CF{code:D4}", Severity.Error, at, message, hint);

    private static Diagnostic Warning(int code, SourceSpan at, string message, string? hint = null) =>
        new($"CF{code:D4}", Severity.Warning, at, message, hint);

    private static Diagnostic Note(int code, SourceSpan at, string message, string? hint = null) =>
        new($"CF{code:D4}", Severity.Note, at, message, hint);

    /// <summary>Puts "did you mean" in place of the hint when a candidate is close to what was typed.</summary>
    private static Diagnostic Suggest(this Diagnostic diagnostic, string typed, IEnumerable<string> candidates) =>
        Spelling.Closest(typed, candidates) is { } meant
            ? diagnostic with { Hint = $"did you mean '{meant}'?", Replacement = Names.AsWritten(meant) }
            : diagnostic;

    private static Diagnostic Also(this Diagnostic diagnostic, SourceSpan? place, string message) =>
        place is null ? diagnostic : diagnostic with { Related = diagnostic.Related.Add(new(place, message)) };
}
