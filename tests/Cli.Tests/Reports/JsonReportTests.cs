using System.Text.Json.Nodes;
using static CellFormation.Tests.Reports.DecisionSamples;

namespace CellFormation.Tests.Reports;

public class JsonReportTests
{
    [Fact]
    public void A_conflict_that_every_run_of_a_sweep_shares_is_listed_once()
    {
        using var folder = new TemporaryFolder();
        string scenario = folder.Write(
            "shop.cell", "instance a { part p: A, B; part q: C } model m { sweep cells 1..2; together A, B; apart A, B }");
        var diagnostics = Cell.Run("solve", scenario, "--json").Json().GetProperty("diagnostics").EnumerateArray();
        Assert.Equal("CF0504", Assert.Single(diagnostics).GetProperty("code").GetString());
    }

    [Fact]
    public void A_cell_has_its_name_counts_line_and_loads()
    {
        var cell = JsonNode.Parse(AsJson(SplitShop()))["runs"][0]["cells"][1];
        AssertSame("""
            {
              "name": "Back", "machines": ["Mill", "Drill"], "counts": { "Mill": 1, "Drill": 1 }, "parts": ["Base", "Cap"],
              "line": ["Mill", "Drill"], "backward": 10, "lineProven": true, "workHours": 137, "workShare": 0.6284403669724771,
              "loads": [
                { "machine": "Mill", "count": 1, "hours": 93.5, "visitingHours": 0, "splitHours": 13.5,
                  "availableHours": 100, "utilization": 0.935 },
                { "machine": "Drill", "count": 1, "hours": 19, "visitingHours": 0, "splitHours": 0,
                  "availableHours": null, "utilization": null }
              ]
            }
            """, cell);
    }

    [Fact]
    public void Each_exception_has_its_cause_and_places()
    {
        AssertSame("""
            [
              { "part": "Cap", "machine": "Mill", "cell": 2, "cause": "too few hours", "places": ["split"], "hours": 36 },
              { "part": "Cap", "machine": "Saw", "cell": 2, "cause": "no such machine", "places": [1], "hours": 2 }
            ]
            """, JsonNode.Parse(AsJson(SplitShop()))["runs"][0]["exceptions"]);
    }

    [Fact]
    public void A_bought_machine_is_no_relocation()
    {
        var run = JsonNode.Parse(AsJson(BoughtShop()))["runs"][0];
        var metrics = run["metrics"];
        Assert.Equal((5000, 50, 1), ((int)metrics["purchases"], (int)metrics["planCosts"], (int)metrics["relocations"]));
        AssertSame("""[{ "machine": "Drill", "from": "Front", "to": 2, "toName": "Back" }]""", run["baseline"]["moved"]);
        AssertSame("""{ "Mill": 2, "Drill": 1 }""", run["cells"][1]["counts"]);
        AssertSame("""[{ "machine": "Mill", "count": 1, "cell": 1, "cost": 5000 }]""", run["bought"]);
    }

    [Fact]
    public void A_lopsided_result_is_a_warning_that_changes_nothing_else()
    {
        using var folder = new TemporaryFolder();
        string parts = string.Concat(Enumerable.Range(0, 9).Select(j => $"part P{j}: Saw; "));
        string scenario = folder.Write("shop.cell", $"instance s {{ {parts}part Q: Mill }} model m {{ cells 2 }}");
        var outcome = Cell.Run("solve", scenario, "--json");
        var warning = Assert.Single(JsonNode.Parse(outcome.Out)["diagnostics"].AsArray());
        Assert.Equal((0, "CF0801", "warning"), (outcome.ExitCode, (string)warning["code"], (string)warning["severity"]));

        var balanced = Cell.Run("solve", scenario, "--set", ((string)warning["hint"]).Split('\'')[1]);
        Assert.Equal((0, ""), (balanced.ExitCode, balanced.Error));
    }

    private static void AssertSame(string expected, JsonNode actual) =>
        Assert.Equal(JsonNode.Parse(expected).ToJsonString(), actual.ToJsonString());
}
