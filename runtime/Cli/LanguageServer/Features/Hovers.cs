using CellFormation.Problems;
using CellFormation.Syntax;
using static CellFormation.Cli.LanguageServer.Markdown;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.LanguageServer;

/// <summary>Says what a name stands for, or what a keyword means.</summary>
internal static class Hovers
{
    private const int MostListed = 12;

    public static Hover? At(Document document, int offset)
    {
        if (document.Names.At(offset) is { Kind: not (NameKind.Other or NameKind.Formulation) } name)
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
        var tree = document.Analysis.Tree;
        var statement = tree.Statements.SelectMany(outer => outer.AndDescendants())
            .LastOrDefault(inner => inner.Span.Start <= word.Span.Start && word.Span.End <= inner.Span.End);
        if (statement is null or MatrixRow)
        {
            return null;
        }

        var within = document.Names.Around(word.Span.Start);
        var first = tree.Tokens.First(token => token.Span.Start == statement.Span.Start);

        // The 'machines' of 'ignore machines' is not that of 'machines per cell'.
        bool standsAlone = document.Names.At(word.Span.Start) is null && statement is not IgnoreStatement;
        return (standsAlone ? Glossary.Find(within, word.Value) : null) ?? Glossary.Find(within, first.Value);
    }

    private static string? Describe(Document document, Occurrence name)
    {
        var analysis = document.Analysis;
        var instances = document.Names.InstancesOf(name.Within)
            .Select(found => analysis.FindInstance(found.Name)).OfType<Instance>();
        string? facts = name.Kind switch
        {
            NameKind.Machine or NameKind.Part or NameKind.Plan =>
                instances.Select(instance => InShop(instance, name)).OfType<string>().FirstOrDefault(),
            NameKind.Instance => analysis.FindInstance(name.Name) is { } instance
                ? $"{Count(instance.Machines.Length, "machine")}, {Count(instance.Parts.Length, "part")}"
                : null,
            NameKind.Model => analysis.FindStudy(name.Name) is { } study ? Settings(study) : null,
            NameKind.Layout => document.Names.Find<LayoutDeclaration>(name.Name) is { } layout ? Cells(layout) : null,
            NameKind.DataFile => analysis.Diagnostics.Where(note => note.Severity == Severity.Note && note.Span == name.Name.Span)
                .Select(note => Code(note.Message)).FirstOrDefault(),
            _ => null,
        };
        string kind = name.Kind == NameKind.DataFile ? "data file" : name.Kind.ToString().ToLowerInvariant();
        return facts is null ? null : $"{kind} {Code(name.Name.Value)}\n\n{facts}";
    }

    private static string? InShop(Instance instance, Occurrence name)
    {
        if (name.Kind == NameKind.Machine)
        {
            int machine = instance.Machines.IndexOf(name.Name.Value, 0, Names.Comparer);
            var users = instance.Parts.Where(part => part.Plans.Any(plan => plan.Machines.Contains(machine))).ToList();
            return machine < 0 ? null
                : users.Count == 0 ? "No part uses it."
                : $"Used by {Count(users.Count, "part")}: {List(users.Select(part => Code(part.Name)))}";
        }

        var found = ShopNames.FindPart(instance, name.Kind == NameKind.Part ? name.Name : name.Part);
        var plans = found?.Plans.Where(plan => name.Kind == NameKind.Part || name.Is(plan.Name)).ToList();
        return plans is null or [] ? null
            : (name.Kind == NameKind.Part ? $"Demand {Number(found!.Demand)}" : $"For part {Code(found!.Name)}")
                + Bullets(plans.Select(plan =>
                    (found.Plans.Length > 1 ? $"plan {Names.AsWritten(plan.Name)}: " : "") + Route(instance, plan)));
    }

    // After an error in the instance, an operation may have no machine.
    private static string Route(Instance instance, Plan plan) => string.Join(
        plan.IsOrdered ? " -> " : ", ",
        plan.Operations.Select(machine => Names.AsWritten(instance.Machines.ElementAtOrDefault(machine) ?? "")));

    private static string Settings(Study study) =>
        $"{Count(study.Runs.Length, "run")}" + Bullets(study.Runs[0].Stated.Select(setting => setting.Span.Text));

    private static string Cells(LayoutDeclaration layout)
    {
        var cells = layout.Children.OfType<CellStatement>().ToList();
        return Count(cells.Count, "cell")
            + Bullets(cells.Select(cell => $"{cell.Name.Value}: {string.Join(", ", cell.Placed.Select(placed => placed.Span.Text))}"));
    }

    private static string Bullets(IEnumerable<string> lines) =>
        "\n" + string.Concat(lines.Take(MostListed + 1).Select((line, i) => $"\n- {(i < MostListed ? Code(line) : "…")}"));
}
