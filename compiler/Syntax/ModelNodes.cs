using CellFormation.Problems;

namespace CellFormation.Syntax;

// The statements inside a model.

/// <summary>A setting with its value, or under <c>sweep</c> with several.</summary>
internal sealed record SettingStatement(Setting Setting, IReadOnlyList<Node> Values, bool IsSweep = false) : Statement;

/// <summary>A name, a keyword or a number that is a setting's whole value.</summary>
internal sealed record WordNode(Token Word) : Node;

/// <summary>A single number has the same token at both ends.</summary>
internal sealed record RangeNode(Token? Lower, Token? Upper) : Node;

/// <summary><c>85%</c> or <c>0.85</c></summary>
internal sealed record ShareNode(Token Number, bool IsPercent) : Node;

/// <summary>A single share has the same node at both ends.</summary>
internal sealed record ShareRangeNode(ShareNode? Lower, ShareNode? Upper) : Node;

/// <summary><c>3 differing by 4</c></summary>
internal sealed record AlternativesNode(Token Count, Token? Distance) : Node;

/// <summary><paramref name="ByDemand"/> tells of a <c>by demand</c> at the end that is no part of a measure's name.</summary>
internal sealed record ObjectiveNode(bool Maximize, IReadOnlyList<TermNode> Terms, bool ByDemand) : Node;

internal sealed record TermNode(Token? Weight, Measure Measure) : Node;

internal sealed record StopNode(Measure Measure, Token Comparison, ShareNode Threshold) : Node;

internal sealed record PlanRuleStatement(bool Required, Token Plan, Token Part) : Statement;

/// <summary><paramref name="Keyword"/> is <c>together</c>, <c>apart</c> or <c>pin</c>, in lower case.</summary>
internal sealed record MachineRuleStatement(string Keyword, IReadOnlyList<Token> Machines) : Statement;

internal sealed record IgnoreStatement(IReadOnlyList<Token> Machines) : Statement;
