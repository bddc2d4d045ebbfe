using CellFormation.Diagnostics;

namespace CellFormation.Syntax;

/// <summary>A piece of the tree. Names and numbers stay tokens; the binder gives them meaning.</summary>
internal abstract record Node
{
    public SourceSpan Span { get; init; } = SourceSpan.None;
}

/// <summary>Anything that stands on a line of its own: a declaration, or a statement inside a block.</summary>
internal abstract record Statement : Node
{
    /// <summary>The block that this statement opens, if any.</summary>
    public Block? Body { get; init; }

    public IReadOnlyList<Statement> Children => Body?.Statements ?? [];

    /// <summary>This statement and all that are nested in it.</summary>
    public IEnumerable<Statement> AndDescendants() => Children.SelectMany(child => child.AndDescendants()).Prepend(this);
}

/// <summary>Statements in braces. <paramref name="Close"/> is null when the closing brace is missing.</summary>
internal sealed record Block(Token Open, IReadOnlyList<Statement> Statements, Token? Close);

/// <summary>A statement that could not be parsed. The diagnostic is null if the lexer has reported the cause.</summary>
internal sealed record BrokenStatement(Diagnostic? Diagnostic) : Statement;

// Declarations

internal abstract record Declaration(Token Name) : Statement;

/// <summary>An instance that is written out has no <paramref name="DataFiles"/>. Each of them may have wildcards.</summary>
internal sealed record InstanceDeclaration(Token Name, IReadOnlyList<Token> DataFiles) : Declaration(Name)
{
    /// <summary>Its own data files, and those of its further and joined tables.</summary>
    public List<Token> Files =>
        [.. DataFiles, .. AndDescendants().OfType<TableStatement>().SelectMany(table => table.DataFiles)];
}

internal sealed record ModelDeclaration(Token Name, Token? Parent) : Declaration(Name);

internal sealed record LayoutDeclaration(Token Name) : Declaration(Name);

// Inside an instance

internal sealed record MachinesStatement(IReadOnlyList<Token> Machines) : Statement;

/// <summary>Has either routes on its line, or a body of <see cref="PlanStatement"/>s.</summary>
internal sealed record PartStatement(Token Name, Token? Demand, IReadOnlyList<RouteNode> Routes) : Statement
{
    public Token? Lot { get; init; }
}

internal sealed record PlanStatement(Token Name, Token? Cost, RouteNode Route) : Statement;

internal sealed record RouteNode(IReadOnlyList<OperationNode> Operations, IReadOnlyList<Token> Separators) : Node;

/// <summary>One machine, or a choice. <paramref name="Times"/> follow a choice, for options without their own.</summary>
internal sealed record OperationNode(IReadOnlyList<OptionNode> Options, TimesNode? Times);

internal sealed record OptionNode(Token Machine, TimesNode? Times);

/// <summary><c>(4min, setup 45min)</c>, with either or both.</summary>
internal sealed record TimesNode(DurationNode? Piece, DurationNode? Setup);

/// <summary>The unit may be part of <paramref name="Amount"/>, as in <c>30s</c>.</summary>
internal sealed record DurationNode(Token Amount, Token? Unit) : Node;

internal sealed record MatrixStatement : Statement;

internal sealed record MatrixRow(IReadOnlyList<Token> Items) : Statement;

/// <summary><c>work center Drill hours 1600: "Drill 1", "Drill 2"</c></summary>
internal sealed record WorkCenterStatement(Token Name, IReadOnlyList<FieldNode> Fields, IReadOnlyList<Token> Members) : Statement;

/// <summary>A keyword with its number, such as <c>count 3</c>.</summary>
internal sealed record FieldNode(Token Keyword, Token Value);

// Inside a layout

internal sealed record CellStatement(Token Name, IReadOnlyList<PlacedNode> Placed) : Statement;

/// <summary><c>Saw</c> or <c>3 * Lathe</c></summary>
internal sealed record PlacedNode(Token? Count, Token Machine) : Node;
