using System.Globalization;
using CellFormation.Export;
using CellFormation.Formulations;
using CellFormation.Problems;

namespace CellFormation.Tests.Export;

public class ModelExportTests
{
    // The capital I and the fractions are what a Turkish or a German culture would change.
    private const string Shop = """
        instance shop {
          part Pin demand 2.5: Saw -> "INOX mill"
          part Cap: "INOX mill" -> Fräse | Fräse
        }

        model base { cells 2; machines per cell 1..2 }
        """;

    private static readonly string[] Extensions = ["txt", "lp", "mps"];

    static ModelExportTests() => Array.ForEach(Extensions, EmptyFiles.FileExtensions.AddTextExtension);

    /// <summary>Every formulation, and compact once more for a linear objective, which it states quite differently.</summary>
    public static TheoryData<string> Models => [.. ModelNames];

    private static IEnumerable<string> ModelNames =>
        FormulationCatalog.All.Select(formulation => formulation.Name).Append("compact-moves");

    [Theory]
    [MemberData(nameof(Models))]
    public Task Each_formulation_is_pinned_in_each_format(string model) =>
        Verify(Extensions.Select(extension => new Target(extension, Export(model, extension))))
            .UseDirectory("Snapshots").UseFileName(model);

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_culture_changes_no_byte(string culture)
    {
        static string[] Everything(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = culture;
            return [.. ModelNames.SelectMany(_ => Extensions, Export), NameMap(ProblemFor("compact"))];
        }

        var original = CultureInfo.CurrentCulture;
        try
        {
            Assert.Equal(Everything(CultureInfo.InvariantCulture), Everything(new(culture)));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void A_large_model_is_streamed_in_pieces_and_its_lines_stay_short()
    {
        var problem = new Problem(PlantedPlant.Generate(40, 400, 10, 0.1, seed: 1).Instance)
        {
            Cells = CountRange.Exactly(10),
            Formulation = "ql",
            Objective = Objective.Exceptions,
        };
        Assert.InRange(SolverModel.Formulate(problem).ToText(ExportFormat.Lp).Split('\n').Max(line => line.Length), 100, 254);

        using var tooSmall = new MemoryStream(new byte[200_000]);
        Assert.Throws<NotSupportedException>(() => SolverModel.Formulate(problem).Write(tooSmall, ExportFormat.Lp));
        Assert.InRange(tooSmall.Position, 100_000, 200_000);
    }

    [Fact]
    public void A_problem_that_the_formulation_cannot_take_is_refused()
    {
        var problem = ProblemFor("ql") with { Objective = Objective.Moves };
        Assert.Contains("CF0401", Assert.Throws<ArgumentException>(() => SolverModel.Formulate(problem)).Message);
    }

    private static Problem ProblemFor(string model) => Scenario.FromText(Shop, model switch
    {
        "compact-moves" => "minimize moves",
        "wang-roze" => "formulation wang-roze; plans first",
        _ => $"formulation {model}",
    });

    private static string Export(string model, string extension) =>
        SolverModel.Formulate(ProblemFor(model)).ToText(ExportType.Named(extension).Format);

    private static string NameMap(Problem problem)
    {
        using var stream = new MemoryStream();
        NameMapWriter.Write(problem, ModelExport.Formulate(problem).Model, stream, CancellationToken.None);
        return Convert.ToHexString(stream.ToArray());
    }
}
