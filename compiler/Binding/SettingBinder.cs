using System.Globalization;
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

        if (statement is { IsSweep: true, Setting: Setting.Cells } && node is RangeNode { Upper: not null } cells)
        {
            return Counts(cells, lowest: 1).Select(count => Choose(CountRange.Exactly(count), $"{count}"));
        }

        if (statement.Setting == Setting.RelocationLimit && node is RangeNode relocations)
        {
            return Counts(relocations, lowest: 0).Select(count => Choose(count, $"{count}"));
        }

        return Value(statement.Setting, node) is { } value ? [Choose(value, Spell(value, node))] : [];
    }

    private object? Value(Setting setting, Node node) => (setting, node) switch
    {
        (_, RangeNode range) => values.Range(range, setting),
        (_, ShareRangeNode range) => values.Range(range),
        (_, DurationNode duration) => new TimeBinder(diagnostics).TimeLimit(duration),
        (_, ObjectiveNode objective) => new ObjectiveBinder(values, diagnostics).Bind(objective),
        (_, StopNode stop) => new ObjectiveBinder(values, diagnostics).Bind(stop),
        (_, AlternativesNode alternatives) => values.Alternatives(alternatives),
        (Setting.Utilization, ShareNode share) => values.Utilization(share),
        (Setting.Gap, ShareNode share) => values.Share(share, Limits.Decimals),
        (_, WordNode word) => Value(setting, word.Word),
        _ => throw new InvalidOperationException($"'{setting.Spelling()}' cannot take a {node.GetType().Name}."),
    };

    private object? Value(Setting setting, Token word) => setting switch
    {
        Setting.Instance => scope.FindInstance(word),
        Setting.Baseline => scope.FindLayout(word),
        Setting.Formulation => formulations.Resolve(word.Value, word.Span) is { } index ? formulations.All[index] : null,
        Setting.Plans => word.Value.ToLowerInvariant(),
        Setting.Budget => values.Number(word, Limits.Decimals),
        Setting.RelocationLimit => values.Count(word),
        _ => throw new InvalidOperationException($"'{setting.Spelling()}' cannot take a word."),
    };

    private static string Spell(object value, Node node) => value switch
    {
        BoundInstance instance => instance.Name,
        LayoutDeclaration layout => layout.Name.Value,
        TimeSpan or StopCondition => node.Span.Text,
        decimal share when node is ShareNode => ShareRange.Percent(share),
        decimal amount => amount.ToString("0.######", CultureInfo.InvariantCulture),
        _ => value.ToString()!,
    };

    /// <summary>In a sweep of cells or of relocations, a range is a run for each count, and may go downward.</summary>
    private IEnumerable<int> Counts(RangeNode range, int lowest)
    {
        if (range.Upper is null)
        {
            diagnostics.Add(Catalog.OpenSweep(range.Span));
            return [];
        }

        if ((range.Lower is null ? lowest : values.Count(range.Lower), values.Count(range.Upper)) is not ({ } from, { } to))
        {
            return [];
        }

        if (from < lowest || to < lowest)
        {
            diagnostics.Add(Catalog.MustBePositive(range.Span, "the number of cells"));
            return [];
        }

        // One past the limit is enough for the model to be refused.
        int runs = Math.Min(Math.Abs(to - from), Limits.SweepRuns) + 1;
        return Enumerable.Range(0, runs).Select(step => from + (step * Math.Sign(to - from)));
    }
}
