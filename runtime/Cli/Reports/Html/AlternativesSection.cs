using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>Alternatives side by side: what each gives up, how it differs from the first, and what all of them share.</summary>
internal static class AlternativesSection
{
    private const int MostRows = 30;
    private const int MostChips = 12;

    public static void Write(Markup html, AlternativeSet set)
    {
        int together = set.Together.Sum(group => group.Sum(member => member.Count));
        html.Add($"""
            <section class="choices alternatives"><header><h2>{set.Title}</h2></header>
            <p class="lead">{Number(together)} of the {Count(set.First.Layout.Floor.MachineCount, "machine")} stay in
            {Count(set.Together.Count, "group")} that every alternative keeps together.</p>
            <p class="note">Model {set.Name}. Each column shows what a cell gains (+) and loses (−) against the first.
            <span class="on-screen">Pick an alternative to see it in full below.</span></p>
            <div class="scroll"><table><thead><tr><td></td>
            """);
        set.All.ForEach(alternative => WriteHeading(html, alternative));
        html.Add($"</tr></thead><tbody>");
        WriteCells(html, set);
        html.Add($"</tbody></table></div>");
        MessageList.Write(html, [.. set.All[^1].Run.Result.Diagnostics.Where(each => each.Severity == Severity.Note)]);
        WriteGroups(html, set);
        html.Add($"</section>");
    }

    private static void WriteHeading(Markup html, Alternative alternative)
    {
        var (run, number) = (alternative.Run.Result, alternative.Run.Number);
        string distance = alternative.Rank == 1 ? "" : $"; {Count(alternative.Difference.Relocations, "relocation")} away";
        html.Add($"""
            <th scope="col" data-number="{number}"><a href="#run-{number}">Alternative {alternative.Rank}</a>
            <strong>{RunStory.Capital(Phrases.Objective(run, run.Value ?? 0))}</strong>
            <span class="note">{RunStory.Capital(alternative.Price())}{distance}</span></th>
            """);
    }

    /// <summary>A plant's many cells are cut down to those that differ somewhere.</summary>
    private static void WriteCells(Markup html, AlternativeSet set)
    {
        const int MostUnchanged = 8;
        int count = set.All.Max(each => each.Difference.Cells.Count);
        CellDifference? At(Alternative alternative, int row) => alternative.Difference.Cells.ElementAtOrDefault(row);
        var rows = Enumerable.Range(0, count)
            .Where(row => count <= MostUnchanged || set.All.Exists(each => At(each, row) is { IsSame: false })).ToList();
        foreach (int row in rows.Take(MostRows))
        {
            int? cell = At(set.All[0], row)?.Before;
            string name = cell is { } known ? $"Cell {set.First.CellName(known)}" : "A further cell";
            html.Add($"""<tr><th scope="row"><span class="badge">{name}</span></th><td>""");
            WriteChips(html, cell is null ? [] : [.. set.First.Stations.In(cell.Value).Select(set.First.Label)]);
            foreach (var alternative in set.All.Skip(1))
            {
                html.Add($"</td><td>");
                WriteDifference(html, alternative, At(alternative, row));
            }

            html.Add($"</td></tr>");
        }

        if (Math.Min(rows.Count, MostRows) < count)
        {
            string rest = rows.Count > MostRows
                ? $"and {Count(rows.Count - MostRows, "more cell")} with differences"
                : $"The same in all: {Count(count - rows.Count, "other cell")}";
            html.Add($"""<tr><td></td><td class="note" colspan="{set.All.Count}">{rest}</td></tr>""");
        }
    }

    private static void WriteDifference(Markup html, Alternative alternative, CellDifference? cell)
    {
        if (cell is null)
        {
            return;
        }

        WriteChips(html, alternative.Describe(cell), areSigned: true);
        string? ownName = cell.After is { } after ? alternative.Run.Placed!.PlaceName(after) : null;
        string?[] remarks =
        [
            cell.IsSame ? "the same machines" : null,
            ownName is null ? "dissolved" : ownName == alternative.NameOf(cell) ? null : $"there called {ownName}",
        ];
        html.Add($"""<span class="note">{string.Join("; ", remarks.OfType<string>())}</span>""");
    }

    private static void WriteGroups(Markup html, AlternativeSet set)
    {
        const int MostOpen = 10;
        if (set.Together.Count == 0)
        {
            return;
        }

        html.Add($"""<details class="together"{(set.Together.Count <= MostOpen ? " open" : "")}>""");
        html.Add($"""<summary><strong>Together in all of them</strong>: the safe part of the decision</summary>""");
        html.Add($"""<div class="groups">""");
        foreach (var group in set.Together.Take(Panels.MostShown))
        {
            WriteChips(html, set.Labels(group), most: int.MaxValue);
        }

        html.Add($"</div></details>");
    }

    private static void WriteChips(Markup html, List<string> labels, bool areSigned = false, int most = MostChips)
    {
        html.Add($"""<ul class="chips">""");
        foreach (string label in labels.Take(most))
        {
            html.Add($"""<li class="{(!areSigned ? "" : label[0] == '+' ? "plus" : "minus")}">{label}</li>""");
        }

        if (labels.Count > most)
        {
            html.Add($"""<li class="more">and {Number(labels.Count - most)} more</li>""");
        }

        html.Add($"</ul>");
    }
}
