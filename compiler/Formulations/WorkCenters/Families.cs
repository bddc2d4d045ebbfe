using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>The binaries y (plan, cell), which give each part one plan and one cell.</summary>
internal sealed class Families
{
    private readonly Problem problem;
    private readonly OpenCells cells;
    private readonly LinearModelBuilder model;

    public Families(Problem problem, OpenCells cells, LinearModelBuilder model)
    {
        (this.problem, this.cells, this.model) = (problem, cells, model);
        Plans = new(problem);
        Steps = [.. AllPlans.Select(plan => Problems.Steps.Of(PartOf(plan), Plans[plan].Plan))];
        Y = model.Binaries("y", Plans.Labels, cells.Names);
        model.Rows("part", null, Labels.Of(problem.Instance.Parts, part => part.Name), j =>
        {
            model.Terms(Plans.OfPart(j).SelectMany(Chosen));
            model.EqualTo(1);
        });

        var size = problem.PartsPerCell;
        cells.AddSizeRows(
            "parts", problem.SpanOf(Setting.PartsPerCell), size.Min, size.MaxOf(problem.PartCount), k => model.TermsDown(Y, k));
    }

    public PlanList Plans { get; }

    /// <summary>By plan of <see cref="Plans"/>.</summary>
    public Steps[] Steps { get; }

    public ColumnBlock Y { get; }

    public IEnumerable<int> AllPlans => Enumerable.Range(0, Plans.Count);

    public Part PartOf(int plan) => problem.Instance.Parts[Plans[plan].Part];

    /// <summary>The columns that sum to 1 if the plan is chosen, and else to 0.</summary>
    public IEnumerable<int> Chosen(int plan) => Enumerable.Range(Y[plan, 0], cells.Count);

    public long LoadOn(int machine, int plan) => Steps[plan].All.Sum(step => step.Machine == machine ? step.Load : 0);

    /// <summary>Adds a binary for each part and each work centre that one of its plans does not use.</summary>
    public ColumnBlock AddVoids(MachineCounts machines)
    {
        var unused = (
            from j in Enumerable.Range(0, problem.PartCount)
            from i in Enumerable.Range(0, problem.MachineCount)
            let without = Plans.OfPart(j).Where(plan => !Plans[plan].Plan.Machines.Contains(i)).ToArray()
            where without.Length > 0
            select (Part: j, Machine: i, Plans: without)).ToList();
        var labels =
            Labels.Of(unused, pair => $"{problem.Instance.Machines[pair.Machine]}, {problem.Instance.Parts[pair.Part].Name}");
        var voids = model.Binaries("void", labels);
        model.Rows("unused", null, labels, cells.Names, (index, k) =>
        {
            model.Term(machines.Has[unused[index].Machine, k]);
            model.Terms(unused[index].Plans.Select(plan => Y[plan, k]));
            model.Term(voids[index], -1);
            model.AtMost(1);
        });
        return voids;
    }

    /// <summary>Each part's plan, as an index into <see cref="Plans"/>.</summary>
    public int[] Decode(double[] values) =>
        [.. Enumerable.Range(0, problem.PartCount).Select(j => Plans.OfPart(j).First(plan => Y.Chosen(values, plan) >= 0))];

    public bool IsChosen(int plan, Layout layout) => layout.PartPlans[Plans[plan].Part] == Plans[plan].Index;

    public void Encode(Layout layout, double[] values)
    {
        foreach (int plan in AllPlans)
        {
            Y.Choose(values, plan, IsChosen(plan, layout) ? layout.PartCells[Plans[plan].Part] : -1);
        }
    }
}
