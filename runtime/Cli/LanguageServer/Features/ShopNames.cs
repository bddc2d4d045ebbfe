using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>Looks names up in a bound instance, which also has those that come from data files.</summary>
internal static class ShopNames
{
    /// <summary>The plans are those of <paramref name="part"/>, or of every part if it is null.</summary>
    public static IEnumerable<string> Of(Instance instance, NameKind kind, string? part) => kind switch
    {
        NameKind.Machine => instance.Machines.Concat(instance.WorkCenters.SelectMany(center => center.Members)),
        NameKind.Part => instance.Parts.Select(found => found.Name),
        _ => instance.Parts.Where(found => part is null || Names.Comparer.Equals(found.Name, part))
            .SelectMany(found => found.Plans).Select(plan => plan.Name),
    };

    public static Part? FindPart(Instance instance, Token? name) =>
        instance.Parts.FirstOrDefault(part => Names.Comparer.Equals(part.Name, name?.Value));
}
