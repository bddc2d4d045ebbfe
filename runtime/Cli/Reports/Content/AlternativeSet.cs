using CellFormation.Evaluation;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Content;

/// <summary>One of several layouts for the same problem, beside the first.</summary>
internal sealed record Alternative(ReportRun Run, ReportRun First)
{
    public int Rank => Run.Result.Alternative!.Value;

    /// <summary>By how much its value is worse than the first's.</summary>
    public double GivesUp => 0 - (Run.GainOver(First.Value) ?? 0);

    /// <summary>With a baseline, cells are places on the floor, so each is compared with its namesake.</summary>
    public FloorDifference Difference => field ??= Run.Result.Baseline is null
        ? FloorDifference.Between(First.Placed!.Layout, Run.Placed!.Layout)
        : FloorDifference.Between(First.Placed!.Layout, Run.Placed!.Layout, Namesakes(First.Placed, Run.Placed));

    /// <summary>As in "gives up 1 (12.5%)".</summary>
    public string Price()
    {
        string amount = ShownMeasure.SoughtBy(Run.Result.Problem.Objective).Format(Math.Abs(GivesUp));
        string share = First.Value is > 0 and var best ? $" ({Phrases.Percent(Math.Abs(GivesUp) / best)})" : "";
        return Run == First ? Run.Result.Status == Status.Optimal ? "the best" : "the best found"
            : GivesUp == 0 ? "gives up nothing"
            : $"{(GivesUp > 0 ? "gives up" : "gains")} {amount}{share}";
    }

    /// <summary>What one of the first layout's cells, or a further one, gains and loses: "+ Mill", "− 2 × Lathe".</summary>
    public List<string> Describe(CellDifference cell) =>
    [
        .. cell.Gained.Select(each => $"+ {Run.Placed!.Label(each.Machine, each.Count)}"),
        .. cell.Lost.Select(each => $"− {Run.Placed!.Label(each.Machine, each.Count)}"),
    ];

    /// <summary>A cell goes by its name in the first layout.</summary>
    public string NameOf(CellDifference cell) => cell.Before is { } before ? First.Placed!.PlaceName(before) : "a further cell";

    private static int[] Namesakes(PlacedShop first, PlacedShop other)
    {
        List<string> names = [.. Enumerable.Range(0, other.CellCount).Select(other.CellName)];
        return [.. Enumerable.Range(0, first.CellCount).Select(cell => names.IndexOf(first.CellName(cell)))];
    }
}

/// <summary>The layouts that <c>alternatives</c> gave for one problem, the first first.</summary>
internal sealed record AlternativeSet(List<Alternative> All)
{
    public PlacedShop First => All[0].Run.Placed!;

    public string Name => Phrases.RunName(First.Run.Problem);

    public string Title => Count(All.Count, "alternative");

    /// <summary>The groups of machines that share a cell in every one of them.</summary>
    public List<List<MachineCount>> Together => field ??= CommonGroups.Of(All.ConvertAll(each => each.Run.Placed!.Layout));

    /// <summary>Only those of two layouts or more.</summary>
    public static List<AlternativeSet> Among(IEnumerable<ReportRun> runs)
    {
        List<AlternativeSet> sets = [];
        foreach (var run in runs.Where(run => run.Result.Alternative is not null && run.Placed is not null))
        {
            if (run.Result.Alternative == 1)
            {
                sets.Add(new([new(run, run)]));
            }
            else
            {
                sets[^1].All.Add(new(run, sets[^1].All[0].Run));
            }
        }

        return sets.FindAll(set => set.All.Count > 1);
    }

    public List<string> Labels(List<MachineCount> group) => group.ConvertAll(member => First.Label(member.Machine, member.Count));
}
