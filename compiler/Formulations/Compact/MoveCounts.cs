using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.Compact;

/// <summary>
/// Counts moves between <see cref="NumberedCells"/>. A link is two machines that follow each other in some plan. Moves do
/// not depend on the parts' cells, and every open number of cells can hold the parts, so the model does not place them.
/// </summary>
internal sealed class MoveCounts
{
    private readonly Problem problem;
    private readonly PartGroups groups;
    private readonly List<(int First, int Second)> links = [];
    private readonly List<Step> steps = [];

    public MoveCounts(Problem problem, PartGroups groups)
    {
        (this.problem, this.groups) = (problem, groups);
        Dictionary<(int, int), int> numbers = [];
        for (int plan = 0; plan < groups.Plans.Count; plan++)
        {
            var route = groups.Plans[plan].Plan.Operations;
            var pairs = route.Zip(route.Skip(1), (from, to) => (First: Math.Min(from, to), Second: Math.Max(from, to)));
            foreach (var (link, times) in pairs.Where(pair => pair.First != pair.Second).CountBy(pair => pair))
            {
                if (numbers.TryAdd(link, links.Count))
                {
                    links.Add(link);
                }

                steps.Add(new(plan, numbers[link], times * groups.WeightOf(plan)));
            }
        }
    }

    public double Terms => (links.Count * ((4.0 * CellCounts.Useful(problem).Max) + 3)) + (3.0 * steps.Count(HasChoice))
        + groups.Plans.Count;

    public LinearSum Add(NumberedCells cells, LinearModelBuilder model)
    {
        var labels = MachinePairs.Describe(problem, links);
        var cut = AddCuts(cells, model, labels);

        // A machine must lose the links for which its cell has no place. Without these rows the bound starts near 0.
        model.AddNeighbourRows(problem, links, cut, model.AtLeast);

        var moves = new LinearSum();
        foreach (var step in steps.Where(step => !HasChoice(step)))
        {
            moves.Add(cut[step.Link], step.Cost * groups.SizeOf(step.Plan));
        }

        if (steps.FindAll(HasChoice) is [_, ..] optional)
        {
            // c counts the parts that follow the step's plan, if its link is cut.
            var follows = groups.AddPlanCounts(model);
            var stepLabels = Labels.Of(optional, step => $"{groups.Plans.Labels[step.Plan]}, {labels[step.Link]}");
            var crossing = model.Counts("c", groups.Largest, stepLabels);
            model.BeginRows("crosses", null, stepLabels);
            foreach (var (index, step) in optional.Index())
            {
                moves.Add(crossing[index], step.Cost);
                model.Term(crossing[index]);
                model.Term(follows[step.Plan], -1);
                model.Term(cut[step.Link], -groups.SizeOf(step.Plan));
                model.AtLeast(-groups.SizeOf(step.Plan));
            }
        }

        return moves;
    }

    private bool HasChoice(Step step) => groups.HasChoice(step.Plan);

    /// <summary>
    /// z (link, cell) is 1 if only the link's first machine is in the cell. Their sum d is 1 if the link is cut.
    /// </summary>
    private ColumnBlock AddCuts(NumberedCells cells, LinearModelBuilder model, Labels labels)
    {
        var z = model.Counts("z", 1, labels, cells.Cells);
        var cut = model.Counts("d", 1, labels);
        model.BeginRows("leaves", null, labels, cells.Cells);
        foreach (var (index, (first, second)) in links.Index())
        {
            for (int k = 0; k < cells.Cells.Count; k++)
            {
                model.Term(z[index, k]);
                model.Term(cells.X[first, k], -1);
                model.Term(cells.X[second, k]);
                model.AtLeast(0);
            }
        }

        model.BeginRows("cut", null, labels);
        for (int link = 0; link < links.Count; link++)
        {
            model.TermsAlong(z, link);
            model.Term(cut[link], -1);
            model.EqualTo(0);
        }

        return cut;
    }

    /// <summary>A plan's use of a link, and what each of its parts pays if the link is cut.</summary>
    private readonly record struct Step(int Plan, int Link, double Cost);
}
