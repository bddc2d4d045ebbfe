using CellFormation.Models;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>The binaries that count exceptions and moves, from the places of the jobs.</summary>
internal sealed class CrossingRows(OpenCells cells, Families families, Placements placements, LinearModelBuilder model)
{
    private readonly List<Job> jobs = placements.Jobs;
    private readonly ColumnBlock z = placements.Z;

    /// <summary>Adds a binary for each plan and each work centre that it uses, and returns them with their columns.</summary>
    public IEnumerable<(int Plan, int Machine, int Column)> AddExceptions()
    {
        var uses = jobs.Index().GroupBy(job => (job.Item.Plan, job.Item.Machine), job => job.Index).ToList();
        var labels = Labels.Of(uses, use => placements.Describe(use.Key.Plan, use.Key.Machine));
        int[] PartAndJobs(int use) => [families.Y[uses[use].Key.Plan, 0], .. uses[use].Select(job => z[job, 0])];

        var inside = placements.IsBySteps ? AddInOneCell("local", labels, PartAndJobs) : z;
        var outside = AddUnless("out", labels, inside, use => uses[use].Key.Plan);
        return uses.Select((use, index) => (use.Key.Plan, use.Key.Machine, outside[index]));
    }

    /// <summary>Adds a binary for each two steps that follow each other, and returns their plans with their columns.</summary>
    public IEnumerable<(int Plan, int Column)> AddMoves()
    {
        int[] later = [.. Enumerable.Range(0, jobs.Count).Where(job => jobs[job].Steps[0] > 0)];
        var labels = Labels.Of(later, job => placements.Names[job]);
        var staying = AddInOneCell("same", labels, pair => [z[later[pair] - 1, 0], z[later[pair], 0]]);
        var moves = AddUnless("move", labels, staying, pair => jobs[later[pair]].Plan);
        return later.Select((job, pair) => (jobs[job].Plan, moves[pair]));
    }

    /// <summary>
    /// Adds binaries (label, cell) that are set only if all of the label's members are in that cell. A member is given by its
    /// column for the first cell.
    /// </summary>
    private ColumnBlock AddInOneCell(string prefix, Labels labels, Func<int, int[]> membersOf)
    {
        var all = model.Binaries(prefix, labels, cells.Names);
        var members = (
            from label in Enumerable.Range(0, labels.Count)
            from member in membersOf(label).Index()
            select (Label: label, Column: member.Item, Number: member.Index + 1)).ToList();
        var names = Labels.Of(members, member => $"{labels[member.Label]} {member.Number}");
        model.Rows($"if_{prefix}", null, names, cells.Names, (index, k) =>
            model.NoMoreThan(all[members[index].Label, k], members[index].Column + k));
        return all;
    }

    /// <summary>Adds a binary for each label, which its chosen plan sets unless <paramref name="good"/> is in a cell.</summary>
    private ColumnBlock AddUnless(string prefix, Labels labels, ColumnBlock good, Func<int, int> planOf)
    {
        var bad = model.Binaries(prefix, labels);
        model.Rows($"count_{prefix}", null, labels, index =>
        {
            // An equation would let a presolve substitute the binary, and the search by cores needs it in the objective.
            model.Term(bad[index]);
            model.TermsAlong(good, index);
            model.Terms(families.Chosen(planOf(index)), -1);
            model.AtLeast(0);
        });
        return bad;
    }
}
