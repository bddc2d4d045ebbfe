using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>A name in its surroundings. <paramref name="Part"/> is the part that a plan belongs to.</summary>
internal sealed record Occurrence(Token Name, NameKind Kind, bool Declares, Declaration Within, Token? Part)
{
    public bool Is(string? name) => Names.Comparer.Equals(Name.Value, name);
}

/// <summary>Where each name stands. It rests on the tree alone, so it also serves a text that does not compile.</summary>
internal sealed class NameIndex
{
    private readonly List<Declaration> declarations;

    public NameIndex(SyntaxTree tree)
    {
        declarations = [.. tree.Statements.OfType<Declaration>()];
        All = [.. declarations.SelectMany(declaration => Walk(declaration, declaration, null))];
    }

    public List<Occurrence> All { get; }

    /// <summary>The name that the cursor is in or touches.</summary>
    public Occurrence? At(int offset) =>
        All.Find(occurrence => occurrence.Name.Span.Start <= offset && offset <= occurrence.Name.Span.End);

    public T? Find<T>(Token? name)
        where T : Declaration =>
            declarations.OfType<T>().FirstOrDefault(found => Names.Comparer.Equals(found.Name.Value, name?.Value));

    /// <summary>The declaration in whose block the offset lies. An unclosed block reaches to the next declaration.</summary>
    public Declaration? Around(int offset) =>
        declarations.FindLast(declaration => declaration.Span.Start < offset) is { Body: { } block } found
        && block.Open.Span.Start < offset && (block.Close is null || offset <= block.Close.Span.Start) ? found : null;

    /// <summary>The statements that hold the offset, outermost first. An unclosed block reaches to the next one.</summary>
    public List<Statement> Nesting(int offset)
    {
        List<Statement> around = [];
        IEnumerable<Statement> level = declarations;
        while (level.LastOrDefault(statement => statement.Span.Start <= offset) is { } inner
            && (offset < inner.Span.End || inner.Body is { Close: null } || (offset == inner.Span.End && inner.Body is null)))
        {
            around.Add(inner);
            level = inner.Children;
        }

        return around;
    }

    /// <summary>The instances whose machines and parts can be meant inside a declaration.</summary>
    public List<InstanceDeclaration> InstancesOf(Declaration? within)
    {
        var model = within as ModelDeclaration;
        for (int depth = 0; model is not null && depth <= Limits.ExtendsDepth; depth++)
        {
            var named = model.Children.Where(statement => statement is SettingStatement { Setting: Setting.Instance })
                .SelectMany(Mention.In).Select(mention => Find<InstanceDeclaration>(mention.Name))
                .OfType<InstanceDeclaration>().ToList();
            if (named.Count > 0)
            {
                return named;
            }

            model = Find<ModelDeclaration>(model.Parent);
        }

        return within is InstanceDeclaration own ? [own] : [.. declarations.OfType<InstanceDeclaration>()];
    }

    public IEnumerable<Occurrence> In(IEnumerable<Declaration> places, NameKind kind)
    {
        var wanted = new HashSet<Declaration>(places, ReferenceEqualityComparer.Instance);
        return All.Where(occurrence => occurrence.Kind == kind && wanted.Contains(occurrence.Within));
    }

    private static IEnumerable<Occurrence> Walk(Statement statement, Declaration within, Token? part)
    {
        part = statement switch { PartStatement own => own.Name, PlanRuleStatement rule => rule.Part, _ => part };
        var mentions = statement is MatrixStatement matrix ? Labels(matrix) : Mention.In(statement);
        var children = statement is MatrixStatement ? [] : statement.Children;
        return mentions.Select(mention => new Occurrence(mention.Name, mention.Kind, mention.Declares, within, part))
            .Concat(children.SelectMany(child => Walk(child, within, part)));
    }

    private static IEnumerable<Mention> Labels(MatrixStatement statement)
    {
        var matrix = WordMatrix.Read([.. statement.Children.OfType<MatrixRow>().Select(row => row.Items)], new DiagnosticBag());
        return (matrix?.ColumnNames ?? []).Select(name => new Mention(name, NameKind.Part, Declares: true))
            .Concat((matrix?.RowNames ?? []).Select(name => new Mention(name, NameKind.Machine)));
    }
}
