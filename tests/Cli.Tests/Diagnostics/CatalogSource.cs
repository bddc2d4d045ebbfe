using System.Text.RegularExpressions;

namespace CellFormation.Tests.Diagnostics;

internal sealed record CatalogEntry(string Code, string Severity);

/// <summary>The diagnostics that the catalogue's source files declare, in the order of their codes.</summary>
internal static partial class CatalogSource
{
    public static IReadOnlyList<CatalogEntry> Entries { get; } =
    [
        .. Directory.GetFiles(Repository.PathOf("compiler/Diagnostics"), "Catalog*.cs")
            .SelectMany(file => Declaration().Matches(File.ReadAllText(file)))
            .Select(match => new CatalogEntry(
                $"CF{match.Groups[2].Value.PadLeft(4, '0')}", match.Groups[1].Value.ToLowerInvariant()))
            .OrderBy(entry => entry.Code),
    ];

    [GeneratedRegex(@"(Error|Warning|Note)\(\s*(\d+),")]
    private static partial Regex Declaration();
}
