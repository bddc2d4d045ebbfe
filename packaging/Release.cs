using System.Diagnostics;
using System.Reflection;

namespace CellFormation.Packaging;

/// <summary>Builds one platform's archive: the tool with its own .NET, the manual, the examples and the notices.</summary>
internal static class Release
{
    private static readonly Assembly Self = typeof(Release).Assembly;

    public static string Repository { get; } =
        Path.GetFullPath(Self.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "Repository").Value!);

    /// <summary>Returns the archive's path.</summary>
    public static string Build(string platform)
    {
        string name = $"cell-{Self.GetName().Version!.ToString(3)}-{platform}";
        string output = Path.Combine(Repository, "dist"), work = Path.Combine(output, "build"), folder = Path.Combine(work, name);
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        Publish(platform, work, folder);
        File.Copy(Path.Combine(Repository, "README.md"), Path.Combine(folder, "README.md"));
        CopyFolder("docs", folder);
        CopyFolder("examples", folder);
        var packages = ShippedPackage.All(
            Path.Combine(folder, "cell.deps.json"), Path.Combine(work, "obj", "CellFormation.Cli", "project.assets.json"));
        File.WriteAllText(Path.Combine(folder, "THIRD-PARTY-NOTICES.txt"), Notices.For(packages));

        string archive = Archive.Write(folder, asZip: platform.StartsWith("win-", StringComparison.Ordinal));
        string finished = Path.Combine(output, Path.GetFileName(archive));
        File.Move(archive, finished, overwrite: true);
        Directory.Delete(folder, recursive: true);
        return finished;
    }

    // With a folder of its own for what it builds, this leaves a developer's build as it was.
    private static void Publish(string platform, string work, string folder)
    {
        using var dotnet = Process.Start("dotnet",
        [
            "publish", Path.Combine(Repository, "runtime", "Cli"), "--configuration", "Release", "--runtime", platform,
            "--self-contained", "--artifacts-path", work, "--output", folder, "--verbosity", "quiet", "-p:RunAnalyzers=false",
        ]);
        dotnet.WaitForExit();
        if (dotnet.ExitCode != 0)
        {
            throw new PackagingException($"Publishing for {platform} has failed.");
        }
    }

    private static void CopyFolder(string name, string target)
    {
        foreach (string file in Directory.GetFiles(Path.Combine(Repository, name), "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(target, Path.GetRelativePath(Repository, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }
}
