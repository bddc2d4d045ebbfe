using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>What a reader needs who reads nothing else: the cells, the measures, the verdict and the gain.</summary>
internal static class AnswerSection
{
    private const int MostCellsAtAGlance = 6;
    private const int MostPartsAtAGlance = 8;
    private const int MostMovesAtAGlance = 6;

    public static void Write(Markup html, ReportRun run, bool isOneOfSeveral)
    {
        html.Add($"""<section class="answer">""");
        if (isOneOfSeveral)
        {
            html.Add($"""<p class="run-name">Run {run.Number}: {run.Name}</p>""");
        }

        html.Add($"<h2>{RunStory.Headline(run)}</h2>");
        if (run.Placed is { } placed)
        {
            html.Add($"""<p class="lead">{RunStory.PartsAtHome(placed)}</p>""");
            WriteCellsAtAGlance(html, placed);
            WriteMeasures(html, run.Result);
        }

        var (headline, detail) = Verdict.Of(run.Result);
        html.Add($"""<p class="verdict {run.Result.Status.Name()}"><strong>{headline}.</strong> {detail}</p>""");
        MessageList.Write(html, run.Result.Violations);
        MessageList.Write(html, run.Result.Diagnostics);
        if (run is { Placed: not null, Result.Baseline: { } baseline })
        {
            WriteGain(html, run.Placed, baseline);
        }

        html.Add($"</section>");
    }

    // With more cells the list would push the figures out of sight, and the cards further down tell it better.
    private static void WriteCellsAtAGlance(Markup html, PlacedShop placed)
    {
        if (placed.Breakdown.Cells.Length > MostCellsAtAGlance)
        {
            return;
        }

        bool namesParts = placed.Breakdown.Cells.All(cell => cell.Parts.Count <= MostPartsAtAGlance);
        html.Add($"""<ul class="glance">""");
        foreach (var (index, cell) in placed.Breakdown.Cells.Index())
        {
            string machines =
                cell.Stations.Count == 0 ? "No machine" : List(cell.Stations.Select(placed.Label), most: 10);
            string parts = cell.Parts.Count == 0 || !namesParts ? Count(cell.Parts.Count, "part")
                : List(cell.Parts.Select(j => placed.Parts[j].Name));
            string work = placed.Loads is { } loads ? $", {LoadPhrases.Share(loads.ShareOf(index))} of the work" : "";
            html.Add($"""<li><span class="badge">Cell {placed.CellName(index)}</span>""");
            html.Add($"""<span><strong>{machines}</strong> <span class="makes">for {parts}{work}</span></span></li>""");
        }

        html.Add($"</ul>");
    }

    private static void WriteMeasures(Markup html, RunResult run)
    {
        html.Add($"""<dl class="tiles">""");
        foreach (var measure in ShownMeasure.For(run))
        {
            html.Add($"""<div><dt>{measure.Name}</dt><dd class="value">{measure.Format(measure.In(run))}</dd>""");
            if (!measure.IsEffort && (measure.InBaselineOf(run), measure.In(run)) is ({ } before, { } after))
            {
                string quality = (Math.Sign(after - before) * measure.Better) switch { > 0 => "better", < 0 => "worse", _ => "" };
                string change = after == before ? "as before"
                    : $"{(after > before ? "▲ up" : "▼ down")} from {measure.Format(before)}";
                html.Add($"""<dd class="change {quality}">{change}</dd>""");
            }

            html.Add($"""<dd class="note">{measure.Meaning}</dd></div>""");
        }

        html.Add($"</dl>");
    }

    private static void WriteGain(Markup html, PlacedShop placed, BaselineComparison baseline)
    {
        string Describe(Relocation move) =>
            $"{placed.Label(move.Machine, move.Count)} from {move.From} to {placed.CellName(move.To)}";
        string moves = baseline.Moves.Length switch
        {
            0 => "No machine has to move.",
            <= MostMovesAtAGlance and var few =>
                $"{Count(few, "machine")} must move: {List(placed.Actions.Relocations.Select(Describe))}.",
            var many => $"{Count(many, "machine")} must move, as listed below.",
        };
        string name = Quote(baseline.Name);
        html.Add($"""<p class="verdict gain"><strong>Against {name}: {Phrases.Gain(placed.Run)}.</strong> {moves}""");
        if (placed.Actions.Purchases.Sum(purchase => purchase.Count) is > 0 and var bought)
        {
            html.Add($"{Count(bought, "machine")} must be bought, for {Number(placed.Measures.Purchases)}.");
        }

        if (!baseline.Violations.IsEmpty)
        {
            string broken = List(baseline.Violations.Select(violation => violation.Message), most: 4);
            html.Add($"""<br><span class="note">{name} does not meet the model's limits and rules: {broken}.</span>""");
        }

        html.Add($"</p>");
    }
}
