using CellFormation.Binding;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>Finds where a name comes from.</summary>
internal static class Definitions
{
    public static Location? At(Document document, int offset) => document.Names.At(offset) switch
    {
        null => null,
        { Kind: NameKind.DataFile } file =>
            document.Folders.Stamps(file.Name).FirstOrDefault() is { } found ? Document.LocationOf(found.Path) : null,
        var name => (TableRow(document, name) ?? Origin(document, name)?.Span) is { } span ? document.LocationOf(span) : null,
    };

    /// <summary>The row of a text file that describes a work centre.</summary>
    private static SourceSpan? TableRow(Document document, Occurrence name) => name.Kind != NameKind.Machine ? null
        : document.Names.InstancesOf(name.Within).Select(found => document.Analysis.FindInstance(found.Name)).OfType<Instance>()
            .Select(shop => new MachineNames(shop, new()).Find(name.Name.Value) is { } i ? shop.CenterOf(i).Span : null)
            .FirstOrDefault(row => row is not null && row.Source != document.Source && File.Exists(row.Source.Path));

    private static Token? Origin(Document document, Occurrence name) => name.Kind switch
    {
        _ when name.Declares => name.Name,
        NameKind.Instance => document.Names.Find<InstanceDeclaration>(name.Name)?.Name,
        NameKind.Model => document.Names.Find<ModelDeclaration>(name.Name)?.Name,
        NameKind.Layout => document.Names.Find<LayoutDeclaration>(name.Name)?.Name,
        NameKind.Machine or NameKind.Part or NameKind.Plan => document.Names.InstancesOf(name.Within)
            .Select(instance => Written(document, instance, name) ?? Implied(document, instance, name))
            .OfType<Token>().FirstOrDefault(),
        _ => null,
    };

    /// <summary>The declaration, or for a machine that has none, its first use.</summary>
    private static Token? Written(Document document, InstanceDeclaration instance, Occurrence name) =>
        document.Names.In([instance], name.Kind)
            .Where(other => other.Is(name.Name.Value)
                && (name.Kind != NameKind.Plan || Names.Comparer.Equals(other.Part?.Value, name.Part?.Value)))
            .OrderByDescending(other => other.Declares).FirstOrDefault()?.Name;

    /// <summary>A name that is not written leads to what gives it: a numbered plan's part, a data file or the instance.</summary>
    private static Token? Implied(Document document, InstanceDeclaration declaration, Occurrence name) =>
        document.Analysis.FindInstance(declaration.Name) is { } instance
        && ShopNames.Of(instance, name.Kind, name.Part?.Value).Contains(name.Name.Value, Names.Comparer)
            ? document.Names.In([declaration], NameKind.Part)
                .FirstOrDefault(part => name.Kind == NameKind.Plan && part.Is(name.Part?.Value))?.Name
                ?? declaration.DataFiles.ElementAtOrDefault(0) ?? declaration.Name
            : null;
}
