namespace CellFormation.Tests.Solutions;

/// <summary>A copy of a stored scenario and its name map, in a folder where a test can put a solution beside them.</summary>
internal sealed class StoredExport : IDisposable
{
    private static readonly string Fixtures = Repository.PathOf("tests/Cli.Tests/Solutions/Fixtures");

    private readonly TemporaryFolder folder = new();

    public StoredExport() =>
        (Scenario, Map) = (folder.Write("shop.cell", Read("shop.cell")), WriteMap(Read("shop.mps.names.json")));

    /// <summary>A file of each kind that is read.</summary>
    public static TheoryData<string> Solutions =>
        [.. Directory.GetFiles(Fixtures, "*.sol", SearchOption.AllDirectories).Select(Path.GetFileName)
            .Order(StringComparer.Ordinal)];

    public string Scenario { get; }

    public string Map { get; }

    public static string Read(string name) =>
        File.ReadAllText(Directory.GetFiles(Fixtures, name, SearchOption.AllDirectories).Single());

    public string WriteMap(string text) => folder.Write("shop.mps.names.json", text);

    public string WriteSolution(string text) => folder.Write("shop.sol", text);

    public Outcome Evaluate(string solution, params string[] options) =>
        Cell.Run(["evaluate", Scenario, "--solution", WriteSolution(solution), "--json", .. options]);

    public void Dispose() => folder.Dispose();
}
