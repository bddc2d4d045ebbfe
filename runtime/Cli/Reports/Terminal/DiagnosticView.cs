using CellFormation.Cli.Output;
using CellFormation.Diagnostics;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Shows a diagnostic: its place and message, the line with carets, and the hint.</summary>
internal static class DiagnosticView
{
    private const int Context = 50;
    private const int MostRelated = 20;

    public static void Write(Screen screen, IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics.DistinctBy(d => d.Key))
        {
            var tone = diagnostic.Severity switch
            {
                Severity.Error => Tone.Bad,
                Severity.Warning => Tone.Caution,
                _ => Tone.Accent,
            };
            screen.Write($"{diagnostic.Span}: ", Tone.Strong).Write($"{diagnostic.SeverityName} {diagnostic.Code}", tone)
                .Line($": {diagnostic.Message}");
            WriteExcerpt(screen, diagnostic.Span, tone);
            foreach (var place in diagnostic.Related.Take(MostRelated))
            {
                screen.Write($"  {place.Span}: ", Tone.Strong).Line(place.Message);
                WriteExcerpt(screen, place.Span, Tone.Accent);
            }

            if (diagnostic.Related.Length > MostRelated)
            {
                var places = diagnostic.Related.Skip(MostRelated).Select(place => $"{place.Span}");
                screen.List("  and at ", [.. places], mostLines: MostRelated);
            }

            if (diagnostic.Hint is { } hint)
            {
                screen.Write("  hint: ", Tone.Accent).Line(hint);
            }
        }
    }

    private static void WriteExcerpt(Screen screen, SourceSpan span, Tone tone)
    {
        // An empty span at the start stands for the whole file.
        if (span is { Start: 0, Length: 0 })
        {
            return;
        }

        var line = span.Source.LineAround(span.Start);
        int start = Math.Min(span.Start, line.End), end = Math.Min(Math.Min(span.End, line.End), start + (2 * Context));
        int from = Math.Max(line.Start, start - Context), to = Math.Min(line.End, end + Context);
        string text = span.Source.Text, before = (from > line.Start ? "…" : "") + text[from..start];
        string number = $"{span.Line,5}";
        screen.Write($"{number} | ", Tone.Faint).Line(before + text[start..to] + (to < line.End ? "…" : ""));
        screen.Write($"{new string(' ', number.Length)} | ", Tone.Faint).Write(new(' ', TerminalText.Width(before)))
            .Line(new('^', Math.Max(1, TerminalText.Width(text[start..end]))), tone);
    }
}
