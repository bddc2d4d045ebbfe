using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Formulations;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>One value of a setting, bound.</summary>
internal sealed record Choice(StatedSetting Stated, object Value);

/// <summary>Binds a setting statement to its value, or under <c>sweep</c> to each of its values.</summary>
internal sealed class SettingBinder(Scope scope, DiagnosticBag diagnostics)
{
    private readonly ValueBinder values = new(diagnostics);
    private readonly NameTable formulations = NameTable.Of("formulation", FormulationCatalog.Names, diagnostics);

    /// <summary>Leaves out the values that have errors.</summary>
    public List<Choice> Bind(SettingStatement statement) => [.. statement.Values.SelectMany(node => Bind(statement, node))];

    private IEnumerable<Choice> Bind(SettingStatement statement, Node node)
    {
        Choice Choose(object value, string text) => new(new(statement.Setting, text, statement.Span, statement.IsSweep), value);

        if (statement is { IsSweep: true, Setting: Setting.Cells } && node is RangeNode { Upper: not null } span)
        {
            return Counts(span).Select(count => Choose(CountRange.Exactly(count), $"{count}"));
        }

        object? value = node switch
        {
            RangeNode range => values.Range(range, statement.Setting),
            DurationNode duration => values.Duration(duration),
            ObjectiveNode objective => values.Objective(objective),
            StopNode stop => values.Stop(stop),
            _ => Name(statement.Setting, ((WordNode)node).Word),
        };
        return value switch
        {
            null => [],
            BoundInstance instance => [Choose(value, instance.Name)],
            LayoutDeclaration layout => [Choose(value, layout.Name.Value)],
            TimeSpan or StopCondition => [Choose(value, node.Span.Text)],
            _ => [Choose(value, value.ToString()!)],
        };
    }

    private object? Name(Setting setting, Token word) => setting switch
    {
        Setting.Instance => scope.FindInstance(word),
        Setting.Baseline => scope.FindLayout(word),
        Setting.Formulation => formulations.Resolve(word.Value, word.Span) is { } index ? formulations.All[index] : null,
        _ => word.Value.ToLowerInvariant(),
    };

    /// <summary>In <c>sweep cells</c> a range is a run for each count, and may go downward.</summary>
    private IEnumerable<int> Counts(RangeNode range)
    {
        if ((range.Lower is null ? 1 : values.Count(range.Lower), values.Count(range.Upper!)) is not ({ } from, { } to))
        {
            return [];
        }

        if (from == 0 || to == 0)
        {
            diagnostics.Add(Catalog.MustBePositive(range.Span, "the number of cells"));
            return [];
        }

        // One past the limit is enough for the model to be refused.
        int runs = Math.Min(Math.Abs(to - from), Limits.SweepRuns) + 1;
        return Enumerable.Range(0, runs).Select(step => from + (step * Math.Sign(to - from)));
    }
}
