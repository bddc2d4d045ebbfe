using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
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
        string row = placed.HasWorkCenters ? "work centre in each cell," : "machine";
        string withinBlocks = placed.HasWorkCenters && placed.Bottlenecks.Elements.Exists(each => each.Cause != Cause.NoMachine)
            ? "An exception inside a block means that the cell has the machine, but the work is not all done there."
            : "";
        html.Add($"""
            <section class="matrix drawn">
            <header><h3>The matrix, before and after</h3>
            <p>A row for each {row} and a column for each part. Each block is a cell. {withinBlocks}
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
