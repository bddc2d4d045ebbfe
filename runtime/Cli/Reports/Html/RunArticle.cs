using CellFormation.Cli.Reports.Content;
using CellFormation.Cli.Reports.Files;

namespace CellFormation.Cli.Reports.Html;

/// <summary>One run's share of the page, section by section.</summary>
internal static class RunArticle
{
    public static Markup Full(Report report, ReportRun run, PlacedShop placed, string shopId) => Frame(report, run, html =>
    {
        ActionSection.Write(html, placed);
        LoadSection.Write(html, placed);
        MatrixSection.Write(html, placed);
        CellSection.Write(html, placed);
        LineSection.Write(html, placed);
        FlowSection.Write(html, placed);
        BottleneckSection.Write(html, placed);
        html.AddData($"layout-{run.Number}", json => RunData.Write(json, placed, shopId));
    });

    /// <summary>For a run that has no layout, or for whose details the page has no room.</summary>
    public static Markup Brief(Report report, ReportRun run) => Frame(report, run, html =>
    {
        if (run.Placed is not null)
        {
            html.Add($"""<section class="note">There are too many runs to draw each. Solve this one alone.</section>""");
        }
    });

    private static Markup Frame(Report report, ReportRun run, Action<Markup> writeDetails)
    {
        var html = new Markup();
        string hidden = run == report.Lead ? "" : " hidden";
        html.Add($"""<article class="run" id="run-{run.Number}" data-number="{run.Number}"{hidden}>""");
        AnswerSection.Write(html, run, isOneOfSeveral: report.Runs.Count > 1);
        writeDetails(html);
        html.Add($"""<section class="question"><header><h3>What was asked</h3></header><dl>""");
        foreach (var (label, text) in RunStory.Question(run.Result))
        {
            html.Add($"<dt>{label}</dt><dd>{text}</dd>");
        }

        return html.Add($"</dl></section></article>");
    }
}
