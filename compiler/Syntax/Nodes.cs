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

internal sealed record InstanceDeclaration(Token Name, Token? DataFile) : Declaration(Name)
{
    /// <summary>Its own data file and those of its forecasts.</summary>
    public List<Token> Files =>
        [.. Children.OfType<DemandFromStatement>().Select(forecast => forecast.DataFile).Prepend(DataFile).OfType<Token>()];
}

internal sealed record ModelDeclaration(Token Name, Token? Parent) : Declaration(Name);

internal sealed record LayoutDeclaration(Token Name) : Declaration(Name);

// Inside an instance

internal sealed record MachinesStatement(IReadOnlyList<Token> Machines) : Statement;

/// <summary>Has either routes on its line, or a body of <see cref="PlanStatement"/>s.</summary>
internal sealed record PartStatement(Token Name, Token? Demand, IReadOnlyList<RouteNode> Routes) : Statement;

internal sealed record PlanStatement(Token Name, RouteNode Route) : Statement;

internal sealed record RouteNode(IReadOnlyList<Token> Machines, IReadOnlyList<Token> Separators) : Node;

internal sealed record MatrixStatement : Statement;

internal sealed record MatrixRow(IReadOnlyList<Token> Items) : Statement;

/// <summary>Says where in a data file something is: <c>machine "Resource"</c>, <c>sheet Routes</c>, <c>rows parts</c>.</summary>
internal sealed record MappingStatement(Token Keyword, Token Value) : Statement;

internal sealed record DemandFromStatement(Token DataFile) : Statement;

// Inside a model

/// <summary>A setting with its value, or under <c>sweep</c> with several. A value is a word or a range.</summary>
internal sealed record SettingStatement(Problems.Setting Setting, IReadOnlyList<Node> Values, bool IsSweep = false) : Statement;

internal sealed record WordNode(Token Word) : Node;

/// <summary>A single number has the same token at both ends.</summary>
internal sealed record RangeNode(Token? Lower, Token? Upper) : Node;

internal sealed record DurationNode(Token Amount, Token? Unit) : Node;

internal sealed record ObjectiveNode(bool Maximize, IReadOnlyList<TermNode> Terms, bool ByDemand) : Node;

internal sealed record TermNode(Token? Weight, Token Measure) : Node;

internal sealed record StopNode(Token Measure, Token Comparison, Token Threshold) : Node;

internal sealed record PlanRuleStatement(bool Required, Token Plan, Token Part) : Statement;

internal sealed record MachineRuleStatement(bool Together, IReadOnlyList<Token> Machines) : Statement;

internal sealed record IgnoreStatement(IReadOnlyList<Token> Machines) : Statement;

// Inside a layout

internal sealed record CellStatement(Token Name, IReadOnlyList<Token> Machines) : Statement;
