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
/// <param name="formats">What a workbook knows of each value besides.</param>
internal sealed class Row(Origin origin, int number, string[] values, string? line = null, CellFormat[]? formats = null)
{
    private static readonly SearchValues<char> Drawing = SearchValues.Create("-=+:_|` ");

    /// <summary>Where each value was written, if the row is made from others.</summary>
    private Func<int, Field>? Source { get; init; }

    public Origin Origin => origin;

    public int Number => number;

    public string[] Values => values;

    public string Line => line ?? string.Join(" | ", values);

    /// <summary>The columns that hold something.</summary>
    public IEnumerable<int> Filled => Enumerable.Range(0, values.Length).Where(column => values[column].Length > 0);

    public Field First => At(FirstColumn);

    public string FirstText => this[FirstColumn];

    private int FirstColumn => values[0].Length > 0 ? 0 : Array.FindIndex(values, value => value.Length > 0);

    /// <summary>Empty beyond the row's ends.</summary>
    public string this[int column] => (uint)column < (uint)values.Length ? values[column] : "";

    public Field At(int column) => Source is null ? new(this, column) : Source(column);

    public CellFormat FormatAt(int column) => formats is not null && (uint)column < (uint)formats.Length
        ? formats[column]
        : default;

    /// <summary>A row that takes this one's place, with other values. Messages still point to where each was written.</summary>
    public Row Rewritten(string[] others, Func<int, Field> source) => new(origin, number, others, line) { Source = source };

    public Row Of(Field[] fields) => Rewritten(
        Array.ConvertAll(fields, field => field.Text), column => (uint)column < (uint)fields.Length ? fields[column] : At(-1));

    public Row Rearranged(int[] columns) => Of(Array.ConvertAll(columns, At));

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
