using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>The largest flows between cells as a table, beside the diagram that flow.js draws.</summary>
internal static class FlowSection
{
    public const int MostArrows = 30;

    public static void Write(Markup html, PlacedShop placed)
    {
        var flows = placed.Flows;
        bool areMoves = placed.Measures.Moves is not null;
        string meaning = flows.Count == 0 ? "Nothing travels from one cell to another."
            : areMoves ? "An arrow counts the moves from an operation in one cell to the next operation in another, by demand."
            : "An arrow counts the exceptions of one cell's parts on another cell's machines.";
        string cut = flows.Count > MostArrows ? $"The largest {MostArrows} of {Count(flows.Count, "flow")} are drawn." : "";
        string split = flows.Any(flow => flow.From == Layout.Split || flow.To == Layout.Split)
            ? "Split stands for operations that use the hours left over in several cells."
            : "";
        html.Add($"""<section class="flow"><header><h3>The flow between cells</h3><p>{meaning} {split} {cut}</p></header>""");
        if (flows.Count > 0)
        {
            html.Add($"""<div class="split"><figure class="drawn"></figure>""");
            html.AddRanking("Flows", flows, flow => flow.Amount,
            [
                new("From", flow => RunStory.Capital(placed.PlaceName(flow.From))),
                new("To", flow => RunStory.Capital(placed.PlaceName(flow.To))),
                new("Parts", flow => Number(flow.Parts), IsNumber: true),
                new(areMoves ? "Moves" : "Exceptions", flow => Number(flow.Amount), IsNumber: true),
            ]);
            html.Add($"</div>");
        }

        html.Add($"</section>");
    }

    public static string Describe(PlacedShop placed, CellFlow flow) =>
        $"{Count(flow.Amount, placed.Measures.Moves is null ? "exception" : "move")} of {Count(flow.Parts, "part")}";
}
