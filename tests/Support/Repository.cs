namespace CellFormation.Tests.Support;

/// <summary>Finds the files of this project, and the published data that is kept outside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The folder in <c>CELL_DATA</c>, or null if there is none.</summary>
    public static string? DataFolder { get; } =
        Environment.GetEnvironmentVariable("CELL_DATA") is { Length: > 0 } folder ? Path.GetFullPath(folder, Root) : null;

    public static string PathOf(string relative) => Path.Combine(Root, relative.Replace('/', Path.DirectorySeparatorChar));

    public static string Data(string relative) =>
        Path.Combine(DataFolder ?? throw new InvalidOperationException("Set CELL_DATA."), relative);

    /// <summary>The rows of a tab-separated table in the data folder, by column name.</summary>
    public static List<Dictionary<string, string>> DataTable(string name)
    {
        var lines = File.ReadAllLines(Data(name)).Where(line => line.Length > 0).Select(line => line.Split('\t')).ToList();
        return [.. lines.Skip(1).Select(fields => lines[0].Zip(fields).ToDictionary())];
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "CellFormation.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
