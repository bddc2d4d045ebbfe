using System.Text;
using System.Text.Json;
using CellFormation.Cli.Output;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Html;

/// <summary>The names and routes that the page's scripts draw from. Runs on the same shop share one copy.</summary>
internal sealed class ShopData
{
    private readonly List<(Instance Instance, Markup Data)> shops = [];

    public long Bytes { get; private set; }

    public string IdOf(Instance instance)
    {
        int index = shops.FindIndex(shop => IsSame(shop.Instance, instance));
        if (index < 0)
        {
            index = shops.Count;
            shops.Add((instance, new Markup().AddData($"shop-{index}", json => WriteShop(json, instance))));
            Bytes += Encoding.UTF8.GetByteCount(shops[index].Data.ToString());
        }

        return $"shop-{index}";
    }

    public void Write(Markup html) => shops.ForEach(shop => html.Add($"{shop.Data}"));

    // Each run that ignores machines has its own copy of the instance, and nothing but those machines can differ.
    private static bool IsSame(Instance one, Instance other) => one.Name == other.Name && one.Machines.SequenceEqual(other.Machines);

    private static void WriteShop(Utf8JsonWriter json, Instance instance)
    {
        json.WriteStrings("machines", instance.Machines.Select(TerminalText.Safe));
        json.WriteObjects("parts", instance.Parts, part =>
        {
            json.WriteString("name", TerminalText.Safe(part.Name));
            json.WriteNumber("demand", part.Demand);
            json.WriteObjects("plans", part.Plans, plan =>
            {
                json.WriteString("name", TerminalText.Safe(plan.Name));
                json.WriteBoolean("ordered", plan.IsOrdered);
                RunData.WriteIndices(json, "route", plan.Operations);
            });
        });
    }
}
