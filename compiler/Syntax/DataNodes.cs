namespace CellFormation.Syntax;

// The statements that say which files hold a shop's data, and how to read them.

/// <summary>A further table of an instance. Its body, if it has one, says how to read it.</summary>
/// <param name="DataFiles">One or more files with the same columns. Each may have wildcards, or be the name of a sheet.</param>
internal abstract record TableStatement(IReadOnlyList<Token> DataFiles) : Statement;

/// <summary><c>demand from "forecast.csv"</c></summary>
internal sealed record DemandFromStatement(IReadOnlyList<Token> DataFiles) : TableStatement(DataFiles);

/// <summary><c>work centers from "machines.csv"</c>: a row for each work centre.</summary>
internal sealed record WorkCentersFromStatement(IReadOnlyList<Token> DataFiles) : TableStatement(DataFiles);

/// <summary><c>machines from "resources.csv"</c>: a row for each machine, which names its work centre.</summary>
internal sealed record MachinesFromStatement(IReadOnlyList<Token> DataFiles) : TableStatement(DataFiles);

/// <summary><c>join "operations.csv" on "Operation" = "Name"</c>. Rows match if they agree in every key.</summary>
internal sealed record JoinStatement(IReadOnlyList<Token> DataFiles, IReadOnlyList<JoinKey> Keys) : TableStatement(DataFiles);

/// <summary>A column of the table so far, and its heading in the joined one. Without <c>=</c> both are one token.</summary>
internal sealed record JoinKey(Token Column, Token JoinedColumn);

/// <summary>Says where in a data file something is: <c>machine "Resource"</c>, <c>sheet Routes</c>, <c>rows parts</c>.</summary>
/// <param name="Keyword">In lower case and in its first spelling, such as <c>work center</c>.</param>
/// <param name="Value">A heading. A bare word may mean more, such as <c>none</c>, or <c>rows</c> after <c>demand</c>.</param>
internal sealed record MappingStatement(string Keyword, Token Value) : Statement;

/// <summary><c>time "Run" in min</c>, <c>setup time "Setup"</c> or <c>time in min</c>. It has a column, a unit or both.</summary>
/// <param name="Keyword"><c>time</c>, <c>total time</c> or <c>setup time</c>.</param>
/// <param name="Column">The heading of the times.</param>
/// <param name="Unit">What follows <c>in</c>: a unit, or the heading of a column of units.</param>
internal sealed record TimeMappingStatement(string Keyword, Token? Column, Token? Unit) : Statement
{
    /// <summary>The seconds in the stated unit. Null if there is none, or if <see cref="Unit"/> is a heading.</summary>
    public decimal? UnitSeconds => SecondsIn(Unit);

    public static decimal? SecondsIn(Token? unit) => unit is { Kind: TokenKind.Word } ? TimeUnits.SecondsIn(unit.Value) : null;
}

/// <summary><c>where "Plant" = "1000", "1100"</c> keeps the rows with one of the values, and <c>!=</c> drops them.</summary>
internal sealed record WhereStatement(Token Column, bool Keeps, IReadOnlyList<Token> Values) : Statement;

/// <summary><c>separator ":"</c></summary>
internal sealed record SeparatorStatement(Token Value) : Statement
{
    /// <summary>The separator itself, of any length. A tab or a space may stand in the quotes, or be named.</summary>
    public string Text => Value.IsKeyword("tab") || Value.Value == @"\t" ? "\t"
        : Value.IsKeyword("space") ? " "
        : Value.Value.Length == 0 ? Value.Verbatim
        : Value.Value;
}

/// <summary><c>alternatives by sequence</c></summary>
internal sealed record AlternativesBySequenceStatement : Statement;
