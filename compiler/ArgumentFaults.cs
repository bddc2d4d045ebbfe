using System.Diagnostics.CodeAnalysis;
using CellFormation.Diagnostics;

namespace CellFormation;

/// <summary>Throws an <see cref="ArgumentException"/> for one parameter of the public API at the first unmet demand.</summary>
internal sealed class ArgumentFaults(string parameter)
{
    public void Require([DoesNotReturnIf(false)] bool holds, FormattableString fault)
    {
        if (!holds)
        {
            throw new ArgumentException($"{FormattableString.Invariant(fault)}.", parameter);
        }
    }

    public void RequireNoError(IEnumerable<Diagnostic> diagnostics)
    {
        var error = diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == Severity.Error);
        Require(error is null, $"{error?.Code}: {error?.Message}{(error?.Hint is { } hint ? $"; {hint}" : "")}");
    }

    public void RequireItems<T>(ImmutableArray<T> items, string what, int fewest = 0)
    {
        Require(!items.IsDefault, $"{what} is a default array");
        Require(items.Length >= fewest, $"{what} has {Wording.Count(items.Length, "item")}, but needs at least {fewest}");
        Require(items.All(item => item is not null), $"{what} holds a null");
    }

    public void RequireIndex(int index, int count, string what) =>
        Require(index >= 0 && index < count, $"{what} is {index}, but must be from 0 to {count - 1}");

    /// <summary>Requires <paramref name="length"/> indexes, if that is given, each below the count for its position.</summary>
    public void RequireIndexes(ImmutableArray<int> indexes, Func<int, int> countAt, string what, int? length = null)
    {
        RequireItems(indexes, what);
        Require(indexes.Length == (length ?? indexes.Length), $"{what} has a length of {indexes.Length}, but needs {length}");
        foreach (var (at, index) in indexes.Index().Where(entry => entry.Item < 0 || entry.Item >= countAt(entry.Index)))
        {
            RequireIndex(index, countAt(at), $"Item {at} of {what}");
        }
    }

    public void RequireNames(IEnumerable<string> names, string what)
    {
        var seen = new HashSet<string>(Names.Comparer);
        foreach (string name in names)
        {
            Require(!string.IsNullOrEmpty(name), $"{what} has a null or empty name");
            Require(seen.Add(name), $"{what} has the name '{name}' twice; letter case is ignored");
        }
    }

    public void RequireWithin(decimal value, decimal least, decimal most, string what) =>
        Require(value >= least && value <= most, $"{what} is {value}, but must be from {least} to {most:N0}");

    public void RequireShare(decimal share, int decimals, string what) => Require(
        share is >= 0 and <= 1 && share == Math.Round(share, decimals),
        $"{what} is {share}, but must be from 0 to 1 with at most {decimals} decimals");

    public void RequireAmount(decimal amount, string what) => Require(
        amount is >= 0 and <= Limits.Number && amount == Math.Round(amount, Limits.Decimals),
        $"{what} is {amount}, but must be from 0 to {Limits.Number:N0} with at most {Limits.Decimals} decimals");
}
