namespace CellFormation.Diagnostics;

// CF01xx: text that does not follow the grammar.
internal static partial class Catalog
{
    public static Diagnostic UnexpectedCharacter(SourceSpan at) => Error(
        101,
        at,
        at.Text is ['-' or '−', _, ..]
            ? $"{Wording.Quote(at.Text)} is negative, but no time, price or other number can be"
            : $"unexpected character {Wording.Quote(at.Text)}",
        at.Text[0] is '-' or '−'
            ? "write '->' between operations and '..' in a range; a name that starts with '-' goes in double quotes"
            : "a name with other characters than letters, digits and '_' goes in double quotes");

    public static Diagnostic UnclosedQuote(SourceSpan at) =>
        Error(102, at, "this quote is not closed on its line", "add a closing \"");

    public static Diagnostic Unexpected(
        SourceSpan at, string found, IEnumerable<string> expected, IEnumerable<string> keywords, string? hint) =>
        Error(103, at, $"expected {Wording.List(expected, "or", most: 30)}, found {found}", hint).Suggest(at.Text, keywords);

    public static Diagnostic UnclosedBlock(SourceSpan at) =>
        Error(104, at, "this '{' is never closed", "add a '}' after the block's last statement");

    public static Diagnostic UnknownStatement(SourceSpan at, IReadOnlyList<string> keywords) =>
        Error(105, at, $"{Wording.Quote(at.Text)} does not start a statement here",
            $"a statement here starts with {Wording.List(keywords, "or", most: 30)}").Suggest(at.Text, keywords);
}
