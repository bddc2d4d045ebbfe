namespace CellFormation.Syntax;

/// <summary>Guesses what a broken statement was meant to say. What the parser expected leaves out all that is optional.</summary>
internal static class SyntaxHints
{
    private const string QuoteSpaces = "a name with spaces goes in double quotes, as in \"Paint booth\"";

    /// <param name="first">The statement's first token.</param>
    /// <param name="found">The token at which it broke.</param>
    /// <param name="expected">The labels of what had to stand there.</param>
    public static string? For(Token first, Token found, List<string> expected)
    {
        bool isPastEnd = expected.Contains(Terminals.LineEndLabel);
        bool mayBeName = found.IsName && (isPastEnd || expected.Contains("':'"));
        return first.Value.ToLowerInvariant() switch
        {
            "part" or "plan" when expected.Contains("')'") || expected.Contains("'setup'") =>
                "write times as in Lathe(2.5min, setup 1h), and a choice as in (Mill | Router)",
            "cell" when isPastEnd => $"write several machines as in 3 * Lathe; {QuoteSpaces}",
            "machines" when expected is ["'from'"] => "to name the column of machines, write 'machine'",
            "work" when isPastEnd || found.Value.Contains('-', StringComparison.Ordinal) =>
                "write as in 'work center \"Paint booth\" count 2 hours 1600', or in a model 'work per cell 20%..45%'",
            "relocation" when found.IsSymbol("..") => "for a run with each count, put 'sweep' first",
            "budget" or "sweep" when found.IsSymbol("..") => "list the values, as in: sweep budget 0, 20000, 40000",
            "budget" when found.IsSymbol(",") => "write a number without commas, and put 'sweep' before a list of them",
            "part" or "plan" or "machines" or "together" or "apart" or "pin" or "ignore" or "where" or "cell" =>
                mayBeName ? QuoteSpaces
                : found is { Kind: TokenKind.Symbol, Value: "(" or ")" or "%" or "=" } && (isPastEnd || expected.Contains("':'"))
                    ? $"a name with '{found.Value}' in it goes in double quotes"
                    : null,
            _ => null,
        };
    }
}
