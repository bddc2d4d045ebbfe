using System.Text;
using System.Text.RegularExpressions;

namespace CellFormation.Packaging;

/// <summary>Writes the third-party notices. It refuses a package whose terms it cannot give in full.</summary>
internal static partial class Notices
{
    private static readonly string Folder = Path.Combine(Release.Repository, "packaging");

    public static string For(IReadOnlyList<ShippedPackage> packages)
    {
        var text = new StringBuilder("cell is shipped with the software below. The licences follow the list in full.\n");
        void Section(string title, string body) => text.Append('\n').Append('=', 100).Append('\n').Append(title).Append('\n')
            .Append('=', 100).Append("\n\n").Append(body.Trim('\r', '\n')).Append('\n');

        string entries = string.Join('\n', packages.Select(Entry));
        string inside = InsideOrTools(packages.Single(package => package.Id == "Google.OrTools").Version);
        Section("Packages", entries);
        Section("Inside OR-Tools", inside);
        foreach (string licence in LicenceLine().Matches($"{entries}\n{inside}").Select(line => line.Groups[1].Value).Distinct())
        {
            Section($"Licence: {licence}", LicenceText(licence));
        }

        var files = packages.SelectMany(package => package.NoticeFiles, (package, path) => (package.Id, Path: path));
        foreach (var file in files)
        {
            Section($"{file.Id}: {Path.GetFileName(file.Path)}", File.ReadAllText(file.Path));
        }

        return text.ToString().ReplaceLineEndings("\n");
    }

    private static string Entry(ShippedPackage package)
    {
        if (package.Licence is null && !package.NoticeFiles.Any())
        {
            throw new PackagingException($"{package.Id} names no licence, and brings none.");
        }

        (string Label, string? Value)[] facts =
        [
            ("Licence", package.Licence), ("Authors", package.Authors), ("Copyright", package.Copyright),
            ("Source", package.Source),
        ];
        return $"{package.Id} {package.Version}\n"
            + string.Concat(facts.Where(fact => fact.Value is not null).Select(fact => $"  {fact.Label}: {fact.Value}\n"));
    }

    /// <summary>OR-Tools' packages do not say what their native libraries hold, so that list is kept by hand.</summary>
    private static string InsideOrTools(string version)
    {
        string path = Path.Combine(Folder, "inside-or-tools.txt"), text = File.ReadAllText(path);
        return text.Contains($"OR-Tools {version} ", StringComparison.Ordinal) ? text
            : throw new PackagingException($"Check {path} against OR-Tools {version}, and then name that version in it.");
    }

    private static string LicenceText(string licence)
    {
        string path = Path.Combine(Folder, "licences", $"{licence}.txt");
        return File.Exists(path) ? File.ReadAllText(path)
            : throw new PackagingException($"A shipped package has the licence '{licence}'. Put its text in {path}.");
    }

    [GeneratedRegex(@"^  Licence: ([^\r\n]+)", RegexOptions.Multiline)]
    private static partial Regex LicenceLine();
}
