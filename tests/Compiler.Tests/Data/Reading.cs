using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CellFormation.Problems;

namespace CellFormation.Tests.Data;

/// <summary>What a data file is read as.</summary>
/// <param name="Instance">Null if there are errors.</param>
/// <param name="Diagnostics">All of them.</param>
internal sealed record Reading(Instance Instance, ImmutableArray<Diagnostic> Diagnostics)
{
    /// <summary>The parts, as in <c>P1*40: A>B | C,D; P2: A</c>, or else the errors.</summary>
    public string Shop => Instance is null ? string.Join('\n', Diagnostics) : Describe(Instance);

    /// <summary>The load of each operation in seconds, as in <c>P1: 60,120 | 30; P2: 5</c>, or else the errors.</summary>
    public string Loads =>
        Instance is null ? Shop : string.Join("; ", Instance.Parts.Select(part => $"{part.Name}: " + string.Join(
        " | ", part.Plans.Select(plan => string.Join(',', plan.Times.Select(time => time.LoadFor(part.Demand)))))));

    /// <summary>The numbers of the warnings and errors.</summary>
    public string Codes =>
        string.Join(' ', Diagnostics.Where(found => found.Severity != Severity.Note)
            .Select(found => found.Code[2..].TrimStart('0')).Order());

    /// <summary>The statements in each block that a hint shows, ready to be pasted.</summary>
    public List<string> Suggested =>
        [.. Diagnostics.SelectMany(found => Regex.Matches(found.Hint ?? "", @"from \S.*? \{ (.*?) \}"))
            .Select(block => block.Groups[1].Value)];

    public static Reading Of(string text, string mapping = "", string forecast = null) =>
        Of(Encoding.UTF8.GetBytes(text), mapping, forecast);

    public static Reading Of(byte[] content, string mapping = "", string forecast = null, string name = "data.csv")
    {
        using var folder = new TemporaryFolder();
        folder.Write(name, content);
        folder.Write("forecast.csv", forecast ?? "");
        return From(Compilation.FromText($"instance shop from \"{name}\" {{ {mapping} }}", folder.PathOf("shop.cell")));
    }

    /// <summary>Reads <c>from</c> and what follows it, with files given as a name and then a text.</summary>
    public static Reading OfFiles(string from, params string[] files)
    {
        using var folder = new TemporaryFolder();
        foreach (string[] file in files.Chunk(2))
        {
            folder.Write(file[0], file[1]);
        }

        return From(Compilation.FromText($"instance shop from {from}", folder.PathOf("shop.cell")));
    }

    public static Reading From(Compilation compilation) =>
        new(compilation.HasErrors ? null : compilation.Instances[0], compilation.Diagnostics);

    public static string Describe(Instance shop) => string.Join("; ", shop.Parts.Select(part =>
        $"{part.Name}{(part.Demand == 1 ? "" : $"*{part.Demand.ToString(CultureInfo.InvariantCulture)}")}: "
            + string.Join(" | ", part.Plans.Select(
            plan => string.Join(plan.IsOrdered ? '>' : ',', plan.Operations.Select(machine => shop.Machines[machine]))))));

    public Diagnostic Only(int code) => Assert.Single(Diagnostics, found => found.Code == $"CF{code:D4}");

    public void Is(string shop, string codes = "") =>
        Assert.True(Shop == shop && Codes == codes, $"expected {shop} [{codes}]\nbut read {Shop} [{Codes}]");
}
