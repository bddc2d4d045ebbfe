using CellFormation.Problems;
using CellFormation.Syntax;
using static CellFormation.Cli.LanguageServer.Markdown;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.LanguageServer;

/// <summary>Says what a name stands for, or what a keyword means.</summary>
internal static class Hovers
{
    public static Hover? At(Document document, int offset)
    {
        if (document.Names.At(offset) is { Kind: var kind } name
            && kind is not (NameKind.Other or NameKind.Formulation or NameKind.Column or NameKind.Unit))
        {
            return Describe(document, name) is { } facts ? new(new(facts), TextRange.Of(name.Name.Span)) : null;
        }

        var word = document.Analysis.Tree.Tokens.FirstOrDefault(t => t.IsName && t.Span.Start <= offset && offset <= t.Span.End);
        return word is not null && Explain(document, word) is { } entry
            ? new(new($"{Code(entry.Example)}\n\n{entry.Meaning}"), TextRange.Of(word.Span))
            : null;
    }

    /// <summary>A word without an entry, such as <c>per</c> or a number, shows the meaning of its statement.</summary>
    private static GlossaryEntry? Explain(Document document, Token word)
    {
        int offset = word.Span.Start;
        var around = document.Names.Nesting(offset);
        if (around.LastOrDefault() is not { } statement || statement is MatrixRow)
        {
            return null;
        }

        var first = document.Analysis.Tree.Tokens.First(token => token.Span.Start == statement.Span.Start);

        // The 'machines' of 'ignore machines' is not that of 'machines per cell', nor is 'total time' a kind of 'time'.
        bool standsAlone = document.Names.At(offset) is null && statement is not (IgnoreStatement or TimeMappingStatement
            or AlternativesBySequenceStatement or SettingStatement { Setting: Setting.Alternatives });
        return (standsAlone ? Glossary.Find(around, offset, word.Value) : null) ?? Glossary.Find(around, offset, first.Value);
    }

    private static string? Describe(Document document, Occurrence name)
    {
        var analysis = document.Analysis;
        var instances = document.Names.InstancesOf(name.Within)
            .Select(found => analysis.FindInstance(found.Name)).OfType<Instance>();
        string? facts = name.Kind switch
        {
            NameKind.Machine or NameKind.Part or NameKind.Plan =>
                instances.Select(instance => ShopFacts.Of(instance, name)).OfType<string>().FirstOrDefault(),
            NameKind.Instance => analysis.FindInstance(name.Name) is { } instance ? ShopFacts.Of(instance) : null,
            NameKind.Model => analysis.FindStudy(name.Name) is { } study ? Settings(study) : null,
            NameKind.Layout => document.Names.Find<LayoutDeclaration>(name.Name) is { } layout ? Cells(layout) : null,
            NameKind.DataFile => analysis.Diagnostics.Where(note => note.Severity == Severity.Note && note.Span == name.Name.Span)
                .Select(note => Code(note.Message)).FirstOrDefault(),
            _ => null,
        };
        string kind = name.Kind == NameKind.DataFile ? "data file" : name.Kind.ToString().ToLowerInvariant();
        return facts is null ? null : $"{kind} {Code(name.Name.Value)}\n\n{facts}";
    }

    private static string Settings(Study study) =>
        $"{Count(study.Runs.Length, "run")}" + Bullets(study.Runs[0].Stated.Select(setting => setting.Span.Text));

    private static string Cells(LayoutDeclaration layout)
    {
        var cells = layout.Children.OfType<CellStatement>().ToList();
        return Count(cells.Count, "cell")
            + Bullets(cells.Select(cell => $"{cell.Name.Value}: {string.Join(", ", cell.Placed.Select(p => p.Span.Text))}"));
    }
}
