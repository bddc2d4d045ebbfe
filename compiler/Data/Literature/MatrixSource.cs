using System.Globalization;
using System.Text.RegularExpressions;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Literature;

/// <summary>The rows of numbers that are assigned to one name.</summary>
/// <param name="Name">The variable.</param>
/// <param name="HasLabels">Whether the first row and the first column are labels, as they are in AMPL.</param>
internal sealed record MatrixBlock(string Name, bool HasLabels)
{
    public bool IsTransposed { get; init; }

    public List<Row> Rows { get; } = [];
}

/// <summary>Scans a program's text for assignments of numbers. It knows brackets and line ends, and no language.</summary>
internal sealed partial class MatrixSource
{
    private readonly Origin origin;
    private readonly List<string> values = [];
    private readonly Dictionary<string, int> uses = [];
    private MatrixBlock? open;
    private TextLine opening = new(0, ""), rowStart = new(0, "");
    private int depth;
    private bool isBracketed;

    public MatrixSource(EncodedText text)
    {
        origin = new(text.Path);
        foreach (var line in text.Lines())
        {
            for (string rest = Comment().Replace(line.Text, ""); rest.Length > 0;)
            {
                rest = open is null ? Begin(rest, line) : Continue(rest, line);
            }
        }

        if (open is { Rows.Count: > 0 } && (depth > 0 || open.HasLabels))
        {
            throw new DataFaultException(
                Catalog.MatrixNotClosed(new Row(origin, opening.Number, [open.Name], opening.Text).First));
        }

        Close();
    }

    public List<MatrixBlock> Blocks { get; } = [];

    public List<(string Name, int Value)> Scalars { get; } = [];

    /// <summary>Returns what is left of the line.</summary>
    private string Begin(string text, TextLine line)
    {
        if (Assignment().Match(text) is not { Success: true, Groups: var found } match)
        {
            return "";
        }

        string name = found["name"].Success ? found["name"].Value : "matrix", rest = text[(match.Index + match.Length)..];
        if (found["scalar"].Success)
        {
            Scalars.Add((name, int.Parse(found["scalar"].ValueSpan, CultureInfo.InvariantCulture)));
            return rest;
        }

        open = new(name, found["labels"].Success) { IsTransposed = found["transposed"].Success };
        (opening, depth, isBracketed) = (line, 0, false);
        return rest;
    }

    private string Continue(string text, TextLine line)
    {
        foreach (Match token in Token().Matches(text))
        {
            string word = token.Value;
            if (word is "[" or "{")
            {
                (depth, isBracketed) = (depth + 1, true);
            }
            else if (word is "]" or "}" or ";" or ":=")
            {
                EndRow();
                depth -= word is "]" or "}" ? 1 : 0;
                if (depth <= 0 && word != ":=")
                {
                    Close();
                    return text[(token.Index + 1)..];
                }
            }
            else if (!open!.HasLabels && !isBracketed && open.Rows.Count + values.Count == 0 && !char.IsAsciiDigit(word[0]))
            {
                // The name had no value, and this is the next statement.
                open = null;
                return line == opening ? "" : text;
            }
            else
            {
                rowStart = values.Count == 0 ? line : rowStart;
                values.Add(word.Trim('"', '\''));
            }
        }

        // A line end closes a row, unless the row has brackets of its own or MATLAB's dots say that it goes on.
        if (depth < 2 && !text.TrimEnd().EndsWith("...", StringComparison.Ordinal))
        {
            EndRow();
        }

        if (!isBracketed && !open!.HasLabels && open.Rows.Count > 0 && !text.TrimEnd().EndsWith('\\'))
        {
            Close();
        }

        return "";
    }

    private void EndRow()
    {
        if (values.Count > 0)
        {
            open!.Rows.Add(new(origin, rowStart.Number, [.. values], rowStart.Text));
            values.Clear();
        }
    }

    /// <summary>A list of names or a formula is no matrix, but one slip among numbers is left for the reader to report.</summary>
    private void Close()
    {
        var sample = open?.Rows.Take(Table.HeadRows).SelectMany(row => row.Values).ToList() ?? [];
        if (sample.Count(Matrices.Entry.IsEntry) * 2 > sample.Count)
        {
            // A name may be given one matrix after another.
            int count = uses[open!.Name] = uses.GetValueOrDefault(open.Name) + 1;
            Blocks.Add(count == 1 ? open : open with { Name = $"{open.Name} {count}" });
        }

        open = null;
    }

    [GeneratedRegex(@"(#(?!\[)|%|//|/\*).*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"param\s+(?<name>\w+)(\s+default\s+\S+)?\s*(?<transposed>\(tr\)\s*)?(?<labels>:(?!=))"
        + @"|(?<![\w.])(?<name>[\p{L}_][\w.]*)(\[\w*\])*\s*:?=\s*((?<scalar>[0-9]{1,9})\s*(;|$)|([\w.]*\(\s*)*(?=[\[{\\]|$))"
        + @"|^\s*([\w.]*\()?(?=\[\s*\[)")]
    private static partial Regex Assignment();

    [GeneratedRegex(
        @":=|[\[\]{};]|(?!\.\.\.)[^\s,\[\]{};\\:.][^\s,\[\]{};\\:]*?(?=\.\.\.|[\s,\[\]{};\\:]|$)|(?<!\.)\.[0-9]*(?!\.)")]
    private static partial Regex Token();
}
