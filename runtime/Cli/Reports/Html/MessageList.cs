using CellFormation.Cli.Reports.Content;
using CellFormation.Diagnostics;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>Diagnostics and broken rules, each with the statements that it is about.</summary>
internal static class MessageList
{
    private const int MostShown = 20;
    private const int LongestExcerpt = 120;

    public static void WriteWarnings(Markup html, IReadOnlyList<Diagnostic> warnings)
    {
        if (warnings.Count > 0)
        {
            html.Add($"""<section class="warnings"><header><h3>Warnings about the input</h3></header>""");
            Write(html, warnings);
            html.Add($"</section>");
        }
    }

    public static void Write(Markup html, IReadOnlyList<Violation> violations) => WriteItems(html, violations, violation =>
    {
        html.Add($"{RunStory.Sentence(violation.Message)}");
        WritePlace(html, violation.Span, "");
    });

    public static void Write(Markup html, IReadOnlyList<Diagnostic> diagnostics) => WriteItems(html, diagnostics, diagnostic =>
    {
        html.Add($"{RunStory.Sentence(diagnostic.Message)} {RunStory.Sentence(diagnostic.Hint ?? "")}");
        WritePlace(html, diagnostic.Span, "");
        foreach (var place in diagnostic.Related.Take(MostShown))
        {
            WritePlace(html, place.Span, place.Message);
        }
    });

    private static void WriteItems<T>(Markup html, IReadOnlyList<T> items, Action<T> write)
    {
        if (items.Count == 0)
        {
            return;
        }

        html.Add($"""<ul class="messages">""");
        foreach (var item in items.Take(MostShown))
        {
            html.Add($"<li>");
            write(item);
            html.Add($"</li>");
        }

        if (items.Count > MostShown)
        {
            html.Add($"""<li class="note">and {Number(items.Count - MostShown)} more</li>""");
        }

        html.Add($"</ul>");
    }

    private static void WritePlace(Markup html, SourceSpan span, string remark)
    {
        if (span.Length > 0)
        {
            string excerpt = Cut(span.Text, LongestExcerpt);
            string place = remark.Length > 0 ? $"{remark} ({RunStory.Place(span)})" : RunStory.Place(span);
            html.Add($"""<span class="note">{place}: <code>{excerpt.ReplaceLineEndings(" ")}</code></span>""");
        }
    }
}
