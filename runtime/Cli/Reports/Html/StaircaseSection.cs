using CellFormation.Cli.Reports.Content;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>A staircase as a table whose bars form the stairs. The pale end of each bar is what its step takes off.</summary>
internal static class StaircaseSection
{
    private const int MostChangesNamed = 6;

    public static void Write(Markup html, Staircase staircase)
    {
        var measure = staircase.Measure;
        html.Add($"""
            <section class="choices staircase"><header><h2>{staircase.Title}</h2></header>
            <p class="lead">{staircase.Summary() ?? "No step brings any gain."}</p>
            <p class="note">Model {staircase.Name}. <span class="on-screen">Pick a step to see its layout below.</span></p>
            <div class="scroll"><table><thead><tr>
            <th scope="col" class="number">{RunStory.Capital(staircase.Setting.Spelling())}</th>
            <th scope="col" class="number">{measure.Name}</th><th aria-hidden="true"></th>
            <th scope="col" class="number">Gain</th><th scope="col">What changes from the step before</th>
            </tr></thead><tbody>
            """);
        decimal highest = (decimal)staircase.Steps.Max(step => step.Run.Value ?? 0);
        foreach (var step in staircase.Steps)
        {
            html.Add($"""<tr data-number="{step.Run.Number}"><td class="number">""");
            html.Add($"""<a href="#run-{step.Run.Number}">{Number(step.Limit)}</a></td>""");
            string star = step.Run.Result.Status == Status.Feasible ? "*" : "";
            html.Add($"""<td class="number">{measure.Format(step.Run.Value)}<span class="star">{star}</span></td>""");
            WriteBar(html, step, highest);
            html.Add($"""<td class="number gain">{(step.Gain is null or 0 ? "" : measure.Format(step.Gain))}</td>""");
            WriteChanges(html, step, step == staircase.First);
        }

        html.Add($"</tbody></table></div>");
        if (staircase.Steps.Exists(step => step.Run.Result.Status == Status.Feasible))
        {
            html.Add($"""<p class="note">* Not proven best for its limit.</p>""");
        }

        html.Add($"</section>");
    }

    private static void WriteBar(Markup html, Stair step, decimal highest)
    {
        html.Add($"""<td class="stair" aria-hidden="true"><div class="meter">""");
        if (highest > 0 && step.Run.Value is { } value)
        {
            // Efficacy grows with each step, so there the gain is the end of the bar itself.
            decimal gain = (decimal)Math.Max(0, step.Gain ?? 0);
            decimal kept = (decimal)value - (step.Run.Result.Problem.Objective.IsEfficacy ? gain : 0);
            html.AddSegment("own", kept / highest).AddSegment("gained", gain / highest);
        }

        html.Add($"</div></td>");
    }

    private static void WriteChanges(Markup html, Stair step, bool isFirst)
    {
        var story = step.Story(isFirst);
        html.Add($"""<td class="{(step.Added.Count + step.Regrouped == 0 ? "idle" : "")}">""");
        foreach (string change in story.Take(MostChangesNamed))
        {
            html.Add($"<div>{RunStory.Capital(change)}</div>");
        }

        if (story.Count > MostChangesNamed)
        {
            html.Add($"<div>and {Number(story.Count - MostChangesNamed)} more</div>");
        }

        if (step.Dropped.Count > 0)
        {
            html.Add($"""<span class="note">No longer: {List(Change.Describe(step.Dropped), most: MostChangesNamed)}</span>""");
        }

        html.Add($"</td></tr>");
    }
}
