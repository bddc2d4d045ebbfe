using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>Steps of one plan on one work centre that get their place together, and their load in seconds.</summary>
internal sealed record Job(int Plan, int Machine, int[] Steps, long Load);

/// <summary>
/// The binaries z (job, cell), which say where operations are done. A job that is in no cell is split. If moves count, each
/// step is a job. Otherwise a plan's steps on one work centre are one job, which is placed in its part's cell or not at all:
/// anywhere else it would be an exception all the same, and a split takes no cell's hours.
/// </summary>
internal sealed class Placements
{
    private readonly Problem problem;
    private readonly Families families;

    /// <summary>By plan and step.</summary>
    private readonly int[][] jobOf;

    public Placements(Problem problem, OpenCells cells, MachineCounts machines, Families families, LinearModelBuilder model)
    {
        (this.problem, this.families) = (problem, families);
        IsBySteps = problem.Objective.Counts(Measure.Moves);
        Jobs = [.. families.AllPlans.SelectMany(JobsOf)];
        jobOf = Array.ConvertAll(families.Steps, steps => new int[steps.All.Length]);
        foreach (var (index, job) in Jobs.Index())
        {
            Array.ForEach(job.Steps, step => jobOf[job.Plan][step] = index);
        }

        Names = Labels.Of(Jobs, job => Describe(job.Plan, job.Machine) + (IsBySteps ? $" step {job.Steps[0] + 1}" : ""));
        Z = model.Binaries("z", Names, cells.Names);
        model.Rows(
            "needs", null, Names, cells.Names, (job, k) => model.NoMoreThan(Z[job, k], machines.Has[Jobs[job].Machine, k]));
        if (IsBySteps)
        {
            AddOnePlaceRows(model);
        }
        else
        {
            model.Rows("home", null, Names, cells.Names, (job, k) => model.NoMoreThan(Z[job, k], families.Y[Jobs[job].Plan, k]));
        }
    }

    /// <summary>Whether each step is a job of its own. They then follow each other in the order of the route.</summary>
    public bool IsBySteps { get; }

    public List<Job> Jobs { get; }

    public IReadOnlyList<string> Names { get; }

    public ColumnBlock Z { get; }

    public string Describe(int plan, int machine) => $"{problem.Instance.Machines[machine]}, {families.Plans.Labels[plan]}";

    /// <summary>The place of each of a chosen plan's operations.</summary>
    public ImmutableArray<int> Decode(double[] values, int plan) => families.Steps[plan].PlacesOfOperations(
        Array.ConvertAll(jobOf[plan], job => Z.Chosen(values, job) is >= 0 and var cell ? cell : Layout.Split));

    public void Encode(Layout layout, double[] values)
    {
        var floor = layout.Floor;
        foreach (var (index, job) in Jobs.Index())
        {
            var (part, _, plan) = families.Plans[job.Plan];
            int[] stepOf = families.Steps[job.Plan].OfOperation;
            var ofPlan = families.IsChosen(job.Plan, layout) ? layout.PlacesOf(part, plan, floor) : [];
            int[] places = [.. ofPlan.Where((_, operation) => job.Steps.Contains(stepOf[operation])).Distinct()];
            bool isPlaced = places is [var cell] && (IsBySteps || cell == layout.PartCells[part]);
            Z.Choose(values, index, isPlaced ? places[0] : Layout.Split);
        }
    }

    private IEnumerable<Job> JobsOf(int plan)
    {
        var steps = families.Steps[plan].All;
        return Enumerable.Range(0, steps.Length)
            .GroupBy(step => IsBySteps ? step : steps[step].Machine)
            .Select(same => new Job(plan, steps[same.First()].Machine, [.. same], same.Sum(step => steps[step].Load)));
    }

    /// <summary>A split is of no use where one machine is all there is, or where one can carry the whole load.</summary>
    private void AddOnePlaceRows(LinearModelBuilder model)
    {
        long[] most = problem.LoadRange().Most;
        model.Rows("once", null, Names, job =>
        {
            int machine = Jobs[job].Machine;
            bool hasSeveral = problem.Instance.CenterOf(machine).Count > 1 || problem.MayBuy(machine);
            bool maySplit = hasSeveral && most[machine] > problem.SecondsOf(machine, 1);
            model.TermsAlong(Z, job);
            model.Terms(families.Chosen(Jobs[job].Plan), -1);
            model.Between(maySplit ? double.NegativeInfinity : 0, 0);
        });
    }
}
