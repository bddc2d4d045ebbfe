using System.Text.Json;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Html;

/// <summary>The names and routes that the page's scripts draw from. Runs on the same shop share one copy.</summary>
internal sealed class ShopData(string id, IReadOnlyList<RunResult> runs)
{
    public string Id => id;

    public Markup Markup => field ??= new Markup().AddData(id, Write);

    public static Dictionary<ReportRun, ShopData> For(IEnumerable<ReportRun> runs)
    {
        // Each run that ignores machines has its own copy of the instance, and nothing but those machines can differ.
        var shops = runs.GroupBy(
            run => (run.Result.Problem.Instance.Name, string.Join('\0', run.Result.Problem.Instance.Machines)));
        return (from shop in shops.Index()
                let data = new ShopData($"shop-{shop.Index}", [.. shop.Item.Select(run => run.Result)])
                from run in shop.Item
                select (run, data)).ToDictionary();
    }

    private void Write(Utf8JsonWriter json)
    {
        var instance = runs[0].Problem.Instance;
        var layouts = runs.SelectMany(run => new[] { run.Layout, run.Baseline?.Layout }).OfType<Layout>().ToList();
        json.WriteStrings("machines", instance.Machines.Select(TerminalText.Safe));
        json.WriteObjects("parts", instance.Parts.Index(), part =>
        {
            json.WriteString("name", TerminalText.Safe(part.Item.Name));
            json.WriteNumber("demand", part.Item.Demand);
            json.WriteObjects("plans", part.Item.Plans.Index(), plan =>
            {
                // A plan that no layout chose is never shown, and a plant's alternatives would fill the page.
                if (layouts.Exists(layout => layout.PartPlans[part.Index] == plan.Index))
                {
                    WritePlan(json, plan.Item);
                }
            });
        });
    }

    private static void WritePlan(Utf8JsonWriter json, Plan plan)
    {
        json.WriteString("name", TerminalText.Safe(plan.Name));
        json.WriteBoolean("ordered", plan.IsOrdered);
        RunData.WriteIndices(json, "route", plan.Operations);
    }
}
