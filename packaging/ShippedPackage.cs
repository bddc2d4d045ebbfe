using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace CellFormation.Packaging;

/// <summary>A NuGet package whose files are in an archive, and the folder to which it was restored.</summary>
internal sealed partial record ShippedPackage(string Id, string Version, string Folder)
{
    /// <summary>An SPDX expression, or null if the package has a licence file of its own or names none.</summary>
    public string? Licence => Element("license") is { } licence && (string?)licence.Attribute("type") == "expression"
        ? licence.Value
        : null;

    public string? Copyright => Element("copyright")?.Value;

    public string? Authors => Element("authors")?.Value;

    public string? Source => (string?)Element("repository")?.Attribute("url") ?? Element("projectUrl")?.Value;

    /// <summary>The licences and notices that the package itself brings.</summary>
    public IEnumerable<string> NoticeFiles => Directory.GetFiles(Folder, "*", SearchOption.AllDirectories)
        .Where(path => NoticeName().IsMatch(Path.GetFileName(path))).Order(StringComparer.Ordinal);

    /// <summary>Reads what was published from the tool's own list of its parts, which includes the .NET runtime.</summary>
    public static List<ShippedPackage> All(string dependenciesFile, string assetsFile)
    {
        static IEnumerable<KeyValuePair<string, JsonNode?>> Members(string file, string name) =>
            JsonNode.Parse(File.ReadAllText(file))![name]!.AsObject();

        var roots = Members(assetsFile, "packageFolders").Select(folder => folder.Key).ToList();
        List<ShippedPackage> packages = [];
        foreach (var (key, _) in Members(dependenciesFile, "libraries").Where(each => (string?)each.Value!["type"] != "project"))
        {
            string name = key.Replace("runtimepack.", "", StringComparison.Ordinal);
            string folder = roots.Select(root => Path.Combine(root, name.ToLowerInvariant())).FirstOrDefault(Directory.Exists)
                ?? throw new PackagingException($"{name} is shipped, but is in no package folder, so its licence is unknown.");
            packages.Add(new(name.Split('/')[0], name.Split('/')[1], folder));
        }

        return packages;
    }

    [GeneratedRegex(@"^(licen[cs]e|notice|third-?party-?notices)(\.txt|\.md)?$", RegexOptions.IgnoreCase)]
    private static partial Regex NoticeName();

    private XElement? Element(string name) => XDocument.Load(Directory.GetFiles(Folder, "*.nuspec").Single())
        .Descendants().FirstOrDefault(element => element.Name.LocalName == name);
}
