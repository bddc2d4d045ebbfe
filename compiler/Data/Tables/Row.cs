using System.Buffers;
using CellFormation.Syntax;

namespace CellFormation.Data.Tables;

/// <summary>The file, and in a workbook the sheet, that rows come from.</summary>
internal sealed record Origin(string Path, string? Sheet = null);

/// <summary>A row of a table. It is never empty.</summary>
/// <param name="origin">Where it comes from.</param>
/// <param name="number">The line in a text file or the row in a sheet, from 1.</param>
/// <param name="values">The values without padding.</param>
/// <param name="line">The text as written, if it comes from a text file.</param>
/// <param name="isTyped">Which values a workbook stores as numbers or dates rather than as text.</param>
internal sealed class Row(Origin origin, int number, string[] values, string? line = null, bool[]? isTyped = null)
{
    private static readonly SearchValues<char> Drawing = SearchValues.Create("-=+:_|` ");

    public Origin Origin => origin;

    public int Number => number;

    public string[] Values => values;

    public string Line => line ?? string.Join(" | ", values);

    /// <summary>The columns that hold something.</summary>
    public IEnumerable<int> Filled => Enumerable.Range(0, values.Length).Where(column => values[column].Length > 0);

    public Field First => At(values[0].Length > 0 ? 0 : Array.FindIndex(values, value => value.Length > 0));

    /// <summary>Empty beyond the row's ends.</summary>
    public string this[int column] => (uint)column < (uint)values.Length ? values[column] : "";

    public Field At(int column) => new(this, column);

    public bool IsTyped(int column) => isTyped is not null && (uint)column < (uint)isTyped.Length && isTyped[column];

    /// <summary>A value without its padding, and on one line.</summary>
    public static string Clean(string value) =>
        (value.AsSpan().ContainsAnyExceptInRange(' ', '~') ? Lookalikes.Unify(value).ReplaceLineEndings(" ") : value).Trim();

    /// <summary>Whether values are more than blanks or a line drawn with dashes.</summary>
    public static bool HoldsData(string[] values)
    {
        bool isRule = false, hasDash = false;
        foreach (string value in values)
        {
            if (value.AsSpan().ContainsAnyExcept(Drawing))
            {
                return true;
            }

            isRule |= value.Length >= 3;
            hasDash |= value.Length > 0;
        }

        return hasDash && !isRule;
    }
}
