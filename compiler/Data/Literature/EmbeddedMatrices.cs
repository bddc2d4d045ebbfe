using System.Text.RegularExpressions;
using CellFormation.Data.Matrices;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Literature;

/// <summary>Finds the matrices in a MATLAB, NumPy, OPL, AMPL or properties file. Of several, each is a sheet.</summary>
internal static partial class EmbeddedMatrices
{
    /// <summary>Empty for any other text.</summary>
    public static List<Table> Of(EncodedText text, DataRequest request)
    {
        if (!text.Lines().Take(Table.HeadRows * 10)
            .Any(line => line.Text.AsSpan().ContainsAny('=', '[') && Start().IsMatch(line.Text)))
        {
            return [];
        }

        var source = new MatrixSource(text);
        var blocks = source.Blocks.FindAll(block => block.Rows.Count > 1 && block.Rows[^1].Values.Length > 1);
        if (request["sheet"] is { } wanted && blocks.Count > 0)
        {
            return blocks.Find(block => Names.Comparer.Equals(block.Name, wanted.Value)) is { } named
                ? [ToTable(named, source, isNamed: true)]
                : throw new DataFaultException(
                    Catalog.UnknownName(wanted.ValueSpan, "matrix", wanted.Value, [.. blocks.Select(block => block.Name)]));
        }

        return blocks.ConvertAll(block => ToTable(block, source, isNamed: blocks.Count > 1));
    }

    private static Table ToTable(MatrixBlock block, MatrixSource source, bool isNamed)
    {
        // A count of the parts beside the matrix tells which way round it is.
        int rows = block.Rows.Count - (block.HasLabels ? 1 : 0),
            columns = block.Rows[^1].Values.Length - (block.HasLabels ? 1 : 0);
        bool Counts(Role role, string letter, int size) => source.Scalars.Exists(scalar => scalar.Value == size
            && Count().Replace(Headings.Key(scalar.Name), "") is var name
            && (name == letter || Headings.Find(role, name) is not null));
        bool rowsAreParts = rows != columns && (Counts(Role.Part, "p", rows) || Counts(Role.Machine, "m", columns))
            && !Counts(Role.Machine, "m", rows);
        return new(block.Rows[0].Origin with { Sheet = isNamed ? block.Name : null }, ' ', block.Rows)
        {
            Matrix = new(block.HasLabels, rowsAreParts || (block.IsTransposed && !Counts(Role.Machine, "m", rows))),
        };
    }

    [GeneratedRegex(@"^\s*(\[\s*\[|(np\.)?array\(|param\s.*:=|[\p{L}_][\w. \[\]]*=\s*([\w.]*\(\s*)*([\[{\\]|$))")]
    private static partial Regex Start();

    [GeneratedRegex("^(numberof|number|num|nb|no|n)(?=.)|count$")]
    private static partial Regex Count();
}
