using System.Globalization;
using CellFormation.Diagnostics;

namespace CellFormation.Solutions;

/// <summary>A line of a solution file as words. Asking it for what it does not hold throws the fitting diagnostic.</summary>
internal sealed class SolutionLine
{
    private readonly List<SourceSpan> words = [];

    public SolutionLine(SourceSpan line)
    {
        string text = line.Source.Text;
        for (int start = line.Start, end; start < line.End; start = end + 1)
        {
            for (end = start; end < line.End && !char.IsWhiteSpace(text[end]);)
            {
                end++;
            }

            if (end > start)
            {
                words.Add(new(line.Source, start, end - start));
            }
        }

        Span = words.Count > 0 ? words[0].Through(words[^1]) : line;
    }

    /// <summary>The line without the space around it.</summary>
    public SourceSpan Span { get; }

    public int Count => words.Count;

    /// <summary>A word, or past the last one an empty string.</summary>
    public string this[int word] => word < Count ? words[word].Text : "";

    /// <summary>Reads a number as solvers write it. Anything else, such as a decimal comma or NaN, is a fault.</summary>
    public static double ParseNumber(string text, SourceSpan at) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : throw new SolutionException(Catalog.NotASolutionNumber(at, text));

    /// <summary>Whether the line starts with these words, however they are spaced.</summary>
    public bool StartsWith(string phrase) =>
        phrase.Split(' ').Index().All(word => this[word.Index].Equals(word.Item, StringComparison.OrdinalIgnoreCase));

    public SourceSpan Word(int word, string expected) => word < Count ? words[word] : throw Unexpected(expected);

    /// <summary>The line from a word on.</summary>
    public SourceSpan From(int word, string expected) => Word(word, expected).Through(Span);

    public Stated Number(int word)
    {
        var at = Word(word, "a number");
        return new(ParseNumber(at.Text, at), at);
    }

    public int Integer(int word) =>
        int.TryParse(this[word], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
        && value > int.MinValue
            ? value
            : throw Unexpected($"a whole number as item {word + 1}");

    public ColumnValue Named(int nameWord, int valueWord, int? index = null) =>
        new(this[nameWord], index, Number(valueWord).Value, words[nameWord]);

    /// <summary>A bad last line without a line end is most likely one that was cut.</summary>
    public SolutionException Unexpected(string expected) => new(Span.Source.LineAround(Span.Start).End == Span.Source.Text.Length
        ? Catalog.SolutionCutShort(Span, "it ends inside a line")
        : Catalog.UnexpectedSolutionLine(Span, expected));
}
