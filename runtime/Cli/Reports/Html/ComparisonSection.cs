using System.Text.Json;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Cli.Reports.Files;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>The table over several runs, and the data of the chart that trade-off.js draws beside it.</summary>
internal static class ComparisonSection
{
    public static void Write(Markup html, Report report, IReadOnlyList<ReportRun> shown)
    {
        if (report.Runs.Count < 2)
        {
            WriteConclusions(html, report);
            return;
        }

        var measures = ShownMeasure.For(report.Runs);
        var columns = Columns(report.Runs, measures);

        // Where a staircase or the alternatives have shown every run, the table is only for looking up other measures.
        bool isFolded = !report.Runs.Except(shown).Any();
        string title = $"{Count(report.Runs.Count, "run")} compared";
        html.Add($"""<section class="comparison">""");
        if (isFolded)
        {
            WriteConclusions(html, report);
            html.Add($"""<details class="folded"><summary>All measures of the {title}</summary>""");
        }
        else
        {
            html.Add($"<header><h2>{title}</h2></header>");
            WriteConclusions(html, report);
        }

        html.Add($"""
            <p class="note on-screen">Pick a run in the table or on the chart to see it below.</p>
            <div class="split"><div class="scroll"><table><thead><tr><th scope="col">Run</th><th scope="col">Model</th>
            """);
        html.AddHeadings(columns).Add($"</tr></thead><tbody>");

        // "optimal" speaks of a run's own goal, so the goal is named where the runs differ in it, or no column shows it.
        bool namesGoals =
            report.Runs.DistinctBy(run => RunStory.Goal(run.Result)).Count() > 1 || report.Lead.Result.IsAboutSimilarity;
        foreach (var run in report.Runs)
        {
            html.Add($"""<tr data-number="{run.Number}"><td>{run.Number}</td><td><a href="#run-{run.Number}">{run.Name}</a>""");
            html.Add($"""<span class="note">{(namesGoals ? RunStory.Goal(run.Result) : "")}</span></td>""");
            html.AddCells(columns, run).Add($"</tr>");
        }

        html.Add($"</tbody></table></div>");
        if (report.Runs.Where(run => run.Placed is not null).ToList() is [_, _, ..] placed)
        {
            html.Add($"""<figure class="trade-off drawn">""");
            html.Add($"""<p class="note">A filled point is proven best for its own goal and limits.</p>""");
            html.AddData("trade-off", json => WriteChart(json, placed, measures)).Add($"</figure>");
        }

        html.Add($"</div>{Markup.Trusted(isFolded ? "</details>" : "")}</section>");
    }

    private static void WriteConclusions(Markup html, Report report)
    {
        foreach (string sentence in report.Conclusions)
        {
            html.Add($"""<p class="conclusion">{sentence}</p>""");
        }
    }

    private static List<Column<ReportRun>> Columns(IReadOnlyList<ReportRun> runs, List<ShownMeasure> measures)
    {
        List<Column<ReportRun>> columns = [new("Status", run => run.Result.Status.Name())];
        columns.AddRange(
            measures.Select(each => new Column<ReportRun>(each.Name, run => each.Format(each.In(run.Result)), IsNumber: true)));
        if (runs.DistinctBy(run => run.Result.Problem.Formulation).Count() > 1)
        {
            columns.Add(new("Time", run => Phrases.Seconds(run.Result.Elapsed), IsNumber: true));
        }

        return columns;
    }

    private static void WriteChart(Utf8JsonWriter json, List<ReportRun> runs, List<ShownMeasure> measures)
    {
        // The chart opens on what the first run seeks, against what was most likely traded for it.
        var up = ShownMeasure.SoughtBy(runs[0].Result.Problem.Objective);
        ShownMeasure[] traded = [.. measures.Where(measure => measure.IsEffort).Reverse(), ShownMeasure.Cells];
        var across = Array.Find(traded, measure => runs.DistinctBy(run => measure.In(run.Result)).Count() > 1);
        json.WriteStrings("measures", measures.Select(measure => measure.Name));
        json.WriteString("up", (measures.Contains(up) ? up : ShownMeasure.Named(Measure.Exceptions)).Name);
        json.WriteString("across", (across ?? ShownMeasure.Named(Measure.Voids)).Name);
        json.WriteObjects("runs", runs, run =>
        {
            json.WriteNumber("number", run.Number);
            json.WriteString("name", TerminalText.Safe(run.Name));
            json.WriteString("model", run.Result.Problem.ModelName);
            json.WriteString("verdict", Verdict.Of(run.Result).Headline);
            json.WriteBoolean("proven", run.Result.Status == Status.Optimal);
            measures.ForEach(measure => json.WriteNumberOrNull(measure.Name, measure.In(run.Result)));
        });
    }
}
