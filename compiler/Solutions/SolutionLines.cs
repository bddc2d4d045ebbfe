using CellFormation.Diagnostics;

namespace CellFormation.Solutions;

/// <summary>A cursor over the lines of a solution file that are not blank.</summary>
internal sealed class SolutionLines
{
    private int index;

    public SolutionLines(SourceText source)
    {
        Source = source;
        Advance();
    }

    public SourceText Source { get; }

    /// <summary>The line that <see cref="Take"/> would give; null at the end.</summary>
    public SolutionLine? Next { get; private set; }

    /// <param name="expected">What the line should hold, for the message if the file ends here.</param>
    public SolutionLine Take(string expected)
    {
        var last = Next is null ? Source.LineAround(Math.Max(0, Source.Text.AsSpan().TrimEnd().Length - 1)) : null;
        var line = Next ?? throw new SolutionException(Catalog.SolutionCutShort(last!, $"it ends before {expected}"));
        Advance();
        return line;
    }

    /// <summary>Takes the next line, which must start with these words.</summary>
    public SolutionLine Expect(string phrase)
    {
        var line = Take($"'{phrase}'");
        return line.StartsWith(phrase) ? line : throw line.Unexpected($"'{phrase}'");
    }

    public SolutionLine? TakeIf(string phrase) => Next?.StartsWith(phrase) == true ? Take(phrase) : null;

    /// <summary>Passes over every line up to one that starts with these words, and takes that one.</summary>
    public SolutionLine SkipTo(string phrase)
    {
        while (Next?.StartsWith(phrase) == false)
        {
            Advance();
        }

        return Expect(phrase);
    }

    public IEnumerable<SolutionLine> Rest()
    {
        while (Next is not null)
        {
            yield return Take("");
        }
    }

    private void Advance()
    {
        for (Next = null; Next is null && index < Source.LineCount; index++)
        {
            Next = new SolutionLine(Source.LineAt(index)) is { Count: > 0 } line ? line : null;
        }
    }
}
