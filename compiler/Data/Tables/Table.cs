using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Tables;

/// <summary>
/// A sheet, or a text file cut into values in one way. Each enumeration of <paramref name="rows"/> starts at the top.
/// </summary>
/// <param name="origin">Where it comes from.</param>
/// <param name="separator">A space for words, and null where a value's place gives its column.</param>
/// <param name="rows">The rows that are not empty.</param>
internal sealed class Table(Origin origin, char? separator, IEnumerable<Row> rows)
{
    /// <summary>The header stands within so many rows.</summary>
    public const int HeadRows = 100;

    /// <summary>The values of so many rows are the evidence for what the columns hold.</summary>
    public const int SampleRows = 300;

    private const int HeadValues = 1_000_000;

    public Origin Origin => origin;

    public char? Separator => separator;

    public IEnumerable<Row> Rows => rows;

    public bool IsHidden { get; init; }

    /// <summary>Whether it comes from several files, a join or a filter.</summary>
    public bool IsCombined { get; init; }

    /// <summary>Not null if its place in a program's text shows that it is a matrix.</summary>
    public MatrixForm? Matrix { get; init; }

    /// <summary>The first formula without a saved result in each column that has one.</summary>
    public List<(int Column, Field First)> Uncalculated { get; init; } = [];

    public IReadOnlyList<Row> Sample => field ??= ReadSample();

    public IReadOnlyList<Row> Head => field ??= [.. Sample.Take(HeadRows)];

    public bool IsAllInHead => IsAllInSample && Sample.Count <= HeadRows;

    public bool IsAllInSample => Sample.Count < SampleRows && Sample.Sum(row => row.Values.Length) <= HeadValues;

    /// <summary>The statements that pick this table.</summary>
    public Stated[] Mapping =>
        origin.Sheet is not null ? [new("sheet", Names.Quoted(origin.Sheet))]
        : separator is not (null or ' ') && !TextTables.Separators.Contains(separator.Value)
            ? [new("separator", Names.Quoted($"{separator}"))]
        : [];

    /// <summary>Gets the warnings of its filters and joins whenever its rows are read to the end.</summary>
    public DiagnosticBag? Notes { get; init; }

    public void ReportNotes(DiagnosticBag diagnostics) =>
        diagnostics.AddRange(Notes?.ToSorted().DistinctBy(note => note.ToString()) ?? []);

    /// <summary>Ends the reading if one of these columns has a formula without a saved result.</summary>
    public void NeedResults(params int?[] columns)
    {
        foreach (var (_, first) in Uncalculated.Where(cell => columns.Contains(cell.Column)))
        {
            throw new DataFaultException(Catalog.FormulaNeeded(first));
        }
    }

    public Table WithRows(IEnumerable<Row> others) => new(origin, separator, others) { Uncalculated = Uncalculated };

    private List<Row> ReadSample()
    {
        List<Row> sample = [];
        int values = 0;
        foreach (var row in rows)
        {
            sample.Add(row);
            values += row.Values.Length;
            if (sample.Count == SampleRows || (values > HeadValues && sample.Count > 3))
            {
                break;
            }
        }

        return sample;
    }
}

/// <summary>What the text around a matrix says of it.</summary>
internal sealed record MatrixForm(bool HasLabels, bool RowsAreParts);
