namespace CellFormation.Diagnostics;

/// <summary>Collects diagnostics, so that a stage can go on after an error.</summary>
internal sealed class DiagnosticBag
{
    private const int MostKept = 200;

    private readonly List<Diagnostic> kept = [];

    // An inherited statement is bound once per model, but its fault is reported once.
    private readonly HashSet<DiagnosticKey> seen = [];
    private int keptErrors;
    private int leftOut;

    /// <summary>Counts repeats too, so comparing it before and after a step tells whether the step failed.</summary>
    public int ErrorCount { get; private set; }

    /// <summary>Tells a reader that more errors would not be shown, so it may stop.</summary>
    public bool IsFull => keptErrors >= MostKept;

    public void Add(Diagnostic diagnostic)
    {
        bool isError = diagnostic.Severity == Severity.Error;
        ErrorCount += isError ? 1 : 0;
        if ((isError ? keptErrors : kept.Count - keptErrors) >= MostKept)
        {
            leftOut++;
        }
        else if (seen.Add(diagnostic.Key))
        {
            kept.Add(diagnostic);
            keptErrors += isError ? 1 : 0;
        }
    }

    public void AddRange(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Add(diagnostic);
        }
    }

    /// <summary>The diagnostics by file, and in reading order within a file.</summary>
    public ImmutableArray<Diagnostic> ToSorted()
    {
        var sorted = kept.GroupBy(d => d.Span.Source.Path)
            .SelectMany(file => file.OrderBy(d => d.Span.Line).ThenBy(d => d.Span.Start))
            .ToList();
        if (leftOut > 0 || IsFull)
        {
            sorted.Add(Catalog.MoreLeftOut(sorted[^1].Span.Source.Start));
        }

        return [.. sorted];
    }
}
