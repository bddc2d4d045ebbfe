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
    private readonly OpenCells cells;
    private readonly Families families;
    private readonly LinearModelBuilder model;
    private readonly bool bySteps;

    /// <summary>By plan and step.</summary>
    private readonly int[][] jobOf;

    public Placements(Problem problem, OpenCells cells, MachineCounts machines, Families families, LinearModelBuilder model)
    {
        (this.problem, this.cells, this.families, this.model) = (problem, cells, families, model);
        bySteps = problem.Objective.Counts(Measure.Moves);
        Jobs =
        [
            .. families.Steps.SelectMany((steps, plan) => steps.All.Index()
                .GroupBy(step => bySteps ? step.Index : step.Item.Machine)
                .Select(same => new Job(plan, same.First().Item.Machine, [.. same.Select(step => step.Index)], same.Sum(step => step.Item.Load)))),
        ];
        jobOf = Array.ConvertAll(families.Steps, steps => new int[steps.All.Length]);
        foreach (var (index, job) in Jobs.Index())
        {
            Array.ForEach(job.Steps, step => jobOf[job.Plan][step] = index);
        }

        Names = Labels.Of(Jobs, job => Describe(job.Plan, job.Machine) + (bySteps ? $" step {job.Steps[0] + 1}" : ""));
        Z = model.Binaries("z", Names, cells.Names);
        model.Rows("needs", null, Names, cells.Names, (t, k) => model.NoMoreThan(Z[t, k], machines.Has[Jobs[t].Machine, k]));
        if (bySteps)
        {
            // A split is of no use where one machine is all there is, or where one can carry the whole load.
            long[] most = problem.LoadRange().Most;
            bool MaySplit(int i) => most[i] > problem.SecondsOf(i, 1) && (problem.Instance.CenterOf(i).Count > 1 || problem.MayBuy(i));
            model.Rows("once", null, Names, t =>
            {
                model.TermsAlong(Z, t);
                model.Terms(families.Chosen(Jobs[t].Plan), -1);
                model.Between(MaySplit(Jobs[t].Machine) ? double.NegativeInfinity : 0, 0);
            });
        }
        else
        {
            model.Rows("home", null, Names, cells.Names, (t, k) => model.NoMoreThan(Z[t, k], families.Y[Jobs[t].Plan, k]));
        }
    }

    public List<Job> Jobs { get; }

    public IReadOnlyList<string> Names { get; }

    public ColumnBlock Z { get; }

    /// <summary>Adds a binary for each plan and each work centre that it uses, and returns them with their columns.</summary>
    public IEnumerable<(int Plan, int Machine, int Column)> AddExceptions()
    {
        var uses = Jobs.Index().GroupBy(job => (job.Item.Plan, job.Item.Machine), job => job.Index).ToList();
        var labels = Labels.Of(uses, use => Describe(use.Key.Plan, use.Key.Machine));
        var inside = bySteps ? AddAll("local", labels, use => [families.Y[uses[use].Key.Plan, 0], .. uses[use].Select(t => Z[t, 0])]) : Z;
        var outside = AddUnless("out", labels, inside, use => uses[use].Key.Plan);
        return uses.Select((use, index) => (use.Key.Plan, use.Key.Machine, outside[index]));
    }

    /// <summary>Adds a binary for each two steps that follow each other, and returns their plans with their columns.</summary>
    public IEnumerable<(int Plan, int Column)> AddMoves()
    {
        int[] later = [.. Enumerable.Range(0, Jobs.Count).Where(t => Jobs[t].Steps[0] > 0)];
        var labels = Labels.Of(later, t => Names[t]);
        var staying = AddAll("same", labels, pair => [Z[later[pair] - 1, 0], Z[later[pair], 0]]);
        var moves = AddUnless("move", labels, staying, pair => Jobs[later[pair]].Plan);
        return later.Select((t, pair) => (Jobs[t].Plan, moves[pair]));
    }

    public ImmutableArray<int> Decode(double[] values, int plan) => families.Steps[plan].PlacesOfOperations(
        Array.ConvertAll(jobOf[plan], t => Z.Chosen(values, t) is >= 0 and var cell ? cell : Layout.Split));

    public void Encode(Layout layout, double[] values)
    {
        var floor = layout.Floor;
        foreach (var (t, job) in Jobs.Index())
        {
            var (part, _, plan) = families.Plans[job.Plan];
            int[] places = !families.IsChosen(job.Plan, layout) ? [] :
                [.. layout.PlacesOf(part, plan, floor).Where((_, i) => jobOf[job.Plan][families.Steps[job.Plan].OfOperation[i]] == t).Distinct()];
            Z.Choose(values, t, places is [var cell] && (bySteps || cell == layout.PartCells[part]) ? cell : -1);
        }
    }

    private string Describe(int plan, int machine) => $"{problem.Instance.Machines[machine]}, {families.Plans.Labels[plan]}";

    /// <summary>Adds binaries (label, cell) that are set only if all their factors are. A factor is given by its column for cell 1.</summary>
    private ColumnBlock AddAll(string prefix, Labels labels, Func<int, int[]> factorsOf)
    {
        var all = model.Binaries(prefix, labels, cells.Names);
        var factors = Enumerable.Range(0, labels.Count)
            .SelectMany(index => factorsOf(index).Select((column, number) => (Of: index, Column: column, Number: number + 1))).ToList();
        model.Rows($"if_{prefix}", null, Labels.Of(factors, factor => $"{labels[factor.Of]} {factor.Number}"), cells.Names, (f, k) =>
            model.NoMoreThan(all[factors[f].Of, k], factors[f].Column + k));
        return all;
    }

    /// <summary>Adds a binary for each label. If its plan is chosen, it is set unless <paramref name="good"/> is in some cell.</summary>
    private ColumnBlock AddUnless(string prefix, Labels labels, ColumnBlock good, Func<int, int> planOf)
    {
        var bad = model.Binaries(prefix, labels);
        model.Rows($"count_{prefix}", null, labels, index =>
        {
            model.Term(bad[index]);
            model.TermsAlong(good, index);
            model.Terms(families.Chosen(planOf(index)), -1);
            model.AtLeast(0);
        });
        return bad;
    }
}
