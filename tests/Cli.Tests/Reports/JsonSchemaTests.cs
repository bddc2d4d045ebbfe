using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using static CellFormation.Tests.Reports.DecisionSamples;

namespace CellFormation.Tests.Reports;

public class JsonSchemaTests
{
    private const string Models = """
        layout today { cell Front: Saw, Lathe, Mill; cell Back: Drill, Grinder, "Paint booth" }
        layout next { cell Front: Saw, Lathe, Grinder; cell Back: Mill, Drill, "Paint booth" }
        model base { cells 2; minimize exceptions; baseline today; apart Saw, Mill }
        model sized { sweep cells 7, 2; formulation ql }
        model clash extends base { together Saw, Mill }
        """;

    private static readonly JsonSchema Schema = LoadStrictly();

    [Theory]
    [InlineData("solve", "moved")]
    [InlineData("solve --model sized --formulation gp", "similarity")]
    [InlineData("solve --model bas", "CF0201")]
    [InlineData("check", "CF0504")]
    [InlineData("evaluate --layout today", "CF0503")]
    [InlineData("evaluate --layout next", "moved")]
    [InlineData("evaluate --layout last", "CF0201")]
    [InlineData("check --model sized", "nonzeros")]
    [InlineData("check --set cells", "CF0103")]
    [InlineData("solve --model base --report no/such/folder.html", "CF0701")]
    public void Real_output_matches_the_published_schema(string arguments, string expected)
    {
        string output = Output(arguments);
        Assert.Contains($"\"{expected}\"", output);
        Assert.Empty(Faults(output));
    }

    [Fact]
    public void So_do_loads_purchases_staircases_and_alternatives()
    {
        RunResult[] runs = [SplitShop(), BoughtShop(), .. Stairs(), .. ThreeAlternatives()];
        string output = AsJson(runs);
        Assert.All(
            ["splitHours", "cause", "cost", "dropped", "givesUp", "line"],
            member => Assert.Contains($"\"{member}\"", output));
        Assert.Empty(Faults(output));
    }

    [FactNeeding("cbc")]
    public void So_does_an_outside_solution_whole_or_cut_short()
    {
        using var folder = new TemporaryFolder();
        string file = folder.Write("shop.cell", Scenario.Shop + "model base { cells 2; formulation ql }");
        string solution = folder.PathOf("shop.sol");
        Cell.Run("export", file, "-o", folder.PathOf("shop.mps"));
        ChildProcess.Run("cbc", ["shop.mps", "solve", "solution", "shop.sol"], folder.Root);
        var whole = Cell.Run("evaluate", file, "--solution", solution, "--json");
        File.WriteAllLines(solution, File.ReadAllLines(solution)[..3]);
        var cut = Cell.Run("evaluate", file, "--solution", solution, "--json");
        Assert.Equal((0, 1), (whole.ExitCode, cut.ExitCode));
        Assert.Empty(Faults(whole.Out).Concat(Faults(cut.Out)));
    }

    [Fact]
    public void So_does_the_example_in_the_manual() =>
        Assert.Empty(Faults(new Manual.Page("docs/command-line.md").Blocks.Single(block => block.Language == "json").Text));

    [Theory]
    [InlineData("\"optimal\"", "\"best\"")]
    [InlineData("\"voids\"", "\"holes\"")]
    [InlineData("\"gain\"", "\"unlisted\": 1, \"gain\"")]
    public void Altered_output_does_not(string text, string altered) =>
        Assert.NotEmpty(Faults(Output("solve --model base").Replace(text, altered)));

    private static string Output(string arguments)
    {
        using var folder = new TemporaryFolder();
        return Cell.Run([.. arguments.Split(' '), folder.Write("shop.cell", Scenario.Shop + Models), "--json"]).Out;
    }

    private static List<string> Faults(string json)
    {
        var results = Schema.Evaluate(JsonElement.Parse(json), new() { OutputFormat = OutputFormat.List });
        return results.IsValid ? [] : [.. results.Details.Where(result => !result.IsValid).Select(r => $"{r.InstanceLocation}")];
    }

    /// <summary>The schema lets later versions add members. Here each must be listed, so that none goes undocumented.</summary>
    private static JsonSchema LoadStrictly()
    {
        static void Close(JsonNode node)
        {
            if (node is JsonObject schema)
            {
                schema.Select(member => member.Value).ToList().ForEach(Close);
                if (schema.ContainsKey("properties"))
                {
                    schema["additionalProperties"] = false;
                }
            }
        }

        var root = JsonNode.Parse(File.ReadAllText(Repository.PathOf("docs/result.schema.json")));
        Close(root);
        return JsonSchema.FromText(root.ToJsonString());
    }
}
