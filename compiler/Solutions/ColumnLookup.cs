using CellFormation.Diagnostics;
using CellFormation.Export;
using CellFormation.Models;
using CellFormation.Syntax;

namespace CellFormation.Solutions;

/// <summary>
/// Finds the model's column for a value in a solution. With a name map it goes by the user's own names, so a stored
/// solution outlives a change in how names are cleaned or in the order of the machines.
/// </summary>
internal sealed class ColumnLookup(LinearModel model, NameMap? map)
{
    private readonly NameList names = SolverNames.Of(model).Columns;
    private Dictionary<string, int>? byName;
    private Dictionary<string, int>? byMeaning;

    /// <summary>The name that the solver knows the column by.</summary>
    public string NameOf(int column) =>
        map is not null && column < map.Columns.Length && map.Describe(column) == Describe(column)
            ? map.Columns[column][0]
            : names[column];

    /// <exception cref="SolutionException">The model has no such column.</exception>
    public int Find(ColumnValue value)
    {
        int? place = value.Name is not { } name ? value.Index
            : map is not null ? map.IndexOf(name)
            : (byName ??= Table(column => names[column], StringComparer.Ordinal)).TryGetValue(name, out int named) ? named : null;
        if (place is not { } index || index < 0 || index >= (map?.Columns.Length ?? model.ColumnCount))
        {
            throw new SolutionException(Catalog.UnknownColumn(value.At, value.Name ?? $"{value.Index + 1L}"));
        }

        return map is null || (index < model.ColumnCount && map.Describe(index) == Describe(index)) ? index
            : FindByMeaning(map.Describe(index))
                ?? throw new SolutionException(Catalog.UnknownColumn(value.At, map.Columns[index][0]));
    }

    // A name is the same in another case.
    private int? FindByMeaning(string meaning) =>
        (byMeaning ??= Table(Describe, Names.Comparer)).TryGetValue(meaning, out int found) ? found : null;

    private string Describe(int column) => model.BlockOfColumn(column).Describe(column);

    private Dictionary<string, int> Table(Func<int, string> key, StringComparer comparer)
    {
        Dictionary<string, int> table = new(model.ColumnCount, comparer);
        for (int column = 0; column < model.ColumnCount; column++)
        {
            table.TryAdd(key(column), column);
        }

        return table;
    }
}
