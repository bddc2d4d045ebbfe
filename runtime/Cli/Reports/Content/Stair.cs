using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Content;

/// <summary>One run of a staircase, against the last step that changed the value.</summary>
/// <param name="Run">The run.</param>
/// <param name="Setting">The relocation limit or the budget.</param>
/// <param name="Limit">That setting's value.</param>
/// <param name="Gain">By how much it is better; null if there is nothing to compare.</param>
internal sealed record Stair(ReportRun Run, Setting Setting, decimal Limit, double? Gain)
{
    public List<Change> Added { get; init; } = [];

    /// <summary>The best three moves need not include the best two. These are the ones that this step drops.</summary>
    public List<Change> Dropped { get; init; } = [];

    /// <summary>A step of a budget names only its purchases. This many owned machines change cells along with them.</summary>
    public int Regrouped { get; init; }

    /// <summary>What the step does, or why it does nothing.</summary>
    public List<string> Story(bool isFirst)
    {
        var story = Change.Describe(Added);
        if (Regrouped > 0)
        {
            story.Add($"regroup {Count(Regrouped, "machine")}");
        }

        return story.Count > 0 ? story : [Run.Result.Status switch
        {
            Status.Infeasible => "no layout meets the limits",
            Status.Unknown => "no layout was found",
            _ when isFirst => Setting == Setting.Budget ? "buy nothing" : "every machine stays",
            _ when Gain != 0 => "place the parts differently",
            Status.Optimal => "nothing more to gain",
            Status.Feasible => "nothing better was found",
            _ => throw new InvalidOperationException($"{Run.Result.Status} is no status."),
        }];
    }
}
