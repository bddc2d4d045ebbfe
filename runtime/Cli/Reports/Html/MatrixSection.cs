using CellFormation.Cli.Reports.Content;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>The captions and the key of the two matrices, which matrix.js draws.</summary>
internal static class MatrixSection
{
    public static void Write(Markup html, PlacedShop placed)
    {
        string before = placed.Run.Baseline is { } baseline
            ? $"as in {Quote(baseline.Name)}: {Figures(baseline.Measures)}"
            : "in the order of the input";
        var plainMark =
            Markup.Trusted(placed.Run.Baseline is null ? """<li><i class="use"></i>used, before any cells</li>""" : "");
        string rows = placed.HasWorkCenters
            ? "A row for each work centre in each cell, and a column for each part. Each block is a cell, and an exception "
                + "inside it is one for which the cell has the machine, but does not do the work."
            : "A row for each machine and a column for each part. Each block is a cell.";
        html.Add($"""
            <section class="matrix drawn">
            <header><h3>The matrix, before and after</h3>
            <p>{rows}
            <span class="on-screen">Point at a mark to see its names.</span></p></header>
            <ul class="legend">{plainMark}
            <li><i class="inside"></i>made in its own cell</li>
            <li><i class="exception"></i>exception: the part leaves its cell</li>
            <li><i class="void"></i>void: same cell, but not used</li>
            </ul>
            <div class="pair">
            <figure class="before"><figcaption><strong>Before</strong> {before}</figcaption></figure>
            <figure class="after">
            <figcaption><strong>After</strong> sorted by cell: {Figures(placed.Measures)}</figcaption></figure>
            </div>
            </section>
            """);
    }

    private static string Figures(Measures measures) =>
        $"{Count(measures.Exceptions, "exception")}, {Count(measures.Voids, "void")}";
}
