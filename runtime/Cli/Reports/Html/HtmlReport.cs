using System.Security.Cryptography;
using System.Text;
using CellFormation.Cli.Reports.Content;
using CellFormation.Cli.Reports.Files;

namespace CellFormation.Cli.Reports.Html;

/// <summary>Writes the page: the words and figures as HTML, and the data from which its scripts draw pictures.</summary>
internal static class HtmlReport
{
    /// <summary>Runs get their pictures until the page has this many bytes. The later ones keep their answer.</summary>
    private const int DetailBytes = 9_000_000;

    /// <summary>Of staircases, and of sets of alternatives. A sweep may have hundreds.</summary>
    private const int MostChoices = 12;

    private static readonly string[] Styles = ["page.css", "pictures.css", "decisions.css", "print.css"];

    private static readonly string[] Scripts =
    [
        "dom.js", "tooltip.js", "arrangement.js", "matrix-grid.js", "matrix-overview.js", "matrix.js", "cells.js", "flow.js",
        "line.js", "trade-off.js", "start.js",
    ];

    public static void Write(Report report, Stream stream)
    {
        string script = "\"use strict\";\n" + ReadAssets(Scripts);

        // The policy has the browser itself refuse the network, and any script but this one.
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        string policy = $"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{hash}'";
        var html = new Markup().Add($$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{{policy}}">
            <title>{{report.Source}}: cell formation report</title>
            <link rel="icon" href="data:,">
            <style>{{Markup.Trusted(ReadAssets(Styles))}}</style>
            <noscript><style>.run[hidden] { display: block !important; } .drawn { display: none; }</style></noscript>
            </head>
            <body>
            <header><h1>Cell formation report for <strong>{{report.Source}}</strong></h1></header>
            <noscript><p class="note">The pictures and each cell's parts need a browser that runs scripts.</p></noscript>
            <main>
            """);
        ComparisonSection.Write(html, report, WriteChoices(html, report));
        AddRuns(html, report);
        MessageList.WriteWarnings(html, report.Warnings);
        html.Add($"""
            </main>
            <div id="tooltip" role="tooltip" hidden></div>
            <script>{Markup.Trusted(script)}</script>
            </body>
            </html>
            """);
        stream.Write(Encoding.UTF8.GetBytes(html.ToString()));
    }

    /// <summary>Returns the runs that it has shown.</summary>
    private static List<ReportRun> WriteChoices(Markup html, Report report)
    {
        var (staircases, sets) = (report.Staircases.Take(MostChoices).ToList(), report.Alternatives.Take(MostChoices).ToList());
        staircases.ForEach(staircase => StaircaseSection.Write(html, staircase));
        sets.ForEach(set => AlternativesSection.Write(html, set));
        if (Math.Max(report.Staircases.Count, report.Alternatives.Count) > MostChoices)
        {
            html.Add($"""<section class="note">Only the first {MostChoices} are shown. A workbook has them all.</section>""");
        }

        var steps = staircases.SelectMany(staircase => staircase.Steps).Select(step => step.Run);
        return [.. steps, .. sets.SelectMany(set => set.All).Select(alternative => alternative.Run)];
    }

    private static void AddRuns(Markup html, Report report)
    {
        var shops = ShopData.For(report.Runs);
        var articles = report.Runs.ToDictionary(run => run, run => RunArticle.Brief(report, run));
        List<Markup> shopsInUse = [];
        long bytes = articles.Values.Sum(SizeOf);
        foreach (var run in report.LeadFirst.Where(run => run.Placed is not null))
        {
            var full = RunArticle.Full(report, run, run.Placed!, shops[run].Id);
            Markup[] newShop = shopsInUse.Contains(shops[run].Markup) ? [] : [shops[run].Markup];
            bytes += SizeOf(full) - SizeOf(articles[run]) + newShop.Sum(SizeOf);
            if (bytes > DetailBytes && run != report.Lead)
            {
                break;
            }

            articles[run] = full;
            shopsInUse.AddRange(newShop);
        }

        foreach (var piece in report.Runs.Select(run => articles[run]).Concat(shopsInUse))
        {
            html.Add($"{piece}");
        }
    }

    private static long SizeOf(Markup markup) => Encoding.UTF8.GetByteCount(markup.ToString());

    // A browser hashes a script after it has turned CR LF into LF, so the text must have none.
    private static string ReadAssets(string[] names) => string.Concat(names.Select(name =>
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return "\n" + reader.ReadToEnd().ReplaceLineEndings("\n");
    }));
}
