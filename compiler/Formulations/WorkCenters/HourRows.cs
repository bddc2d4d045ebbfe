using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>The knapsack rows that keep each work centre's load within its hours, in each cell and in all.</summary>
internal sealed class HourRows(
    Problem problem, OpenCells cells, MachineCounts machines, Families families, Placements placements, LinearModelBuilder model)
{
    public void Add()
    {
        long[] most = problem.LoadRange().Most;
        var jobsOn = placements.Jobs.Index().ToLookup(job => job.Item.Machine);
        var busy = Enumerable.Range(0, problem.MachineCount).Where(i => most[i] > problem.SecondsOf(i, 1))
            .Select(i => RateOf(i, most[i], jobsOn[i].Select(job => job.Item.Load))).ToList();
        model.Rows("hours", null, Describe(busy), cells.Names, (index, k) =>
        {
            var rate = busy[index];
            foreach (var (job, placed) in jobsOn[rate.Machine])
            {
                model.Term(placements.Z[job, k], rate.Weigh(placed.Load));
            }

            model.Term(machines.Count[rate.Machine, k], -rate.Offered);
            model.AtMost(0);
        });

        var scarce = busy.FindAll(rate => most[rate.Machine] > problem.SecondsOf(rate.Machine, Owned(rate.Machine)));
        model.Rows("all_hours", null, Describe(scarce), index =>
        {
            var rate = scarce[index];
            foreach (int plan in families.Plans.OfMachine(rate.Machine))
            {
                model.Terms(families.Chosen(plan), rate.Weigh(families.LoadOn(rate.Machine, plan)));
            }

            model.Terms(machines.Bought(rate.Machine), -rate.Offered);
            model.AtMost((double)rate.Offered * Owned(rate.Machine));
        });
    }

    private int Owned(int machine) => problem.Instance.CenterOf(machine).Count;

    private Labels Describe(List<Rate> rates) => Labels.Of(rates, rate => problem.Instance.Machines[rate.Machine]);

    /// <summary>
    /// One machine may offer a fraction of a second. The best ratio of whole units to machines, over the counts that can
    /// occur, rounds down to the same units for each of them, and it keeps the row in small whole numbers.
    /// </summary>
    private Rate RateOf(int machine, long mostLoad, IEnumerable<long> loads)
    {
        long unit = CommonUnit.Of(loads);
        var best = new Rate(machine, unit, Offered: 0, Machines: 1);
        long seconds = 0;
        for (int count = 1; count <= Owned(machine) + machines.MostBought(machine) && seconds < mostLoad; count++)
        {
            seconds = problem.SecondsOf(machine, count)!.Value;
            best = seconds / unit * best.Machines > best.Offered * count ? new(machine, unit, seconds / unit, count) : best;
        }

        return best;
    }

    /// <summary>So many <paramref name="Machines"/> offer so many units of <paramref name="Unit"/> seconds.</summary>
    private sealed record Rate(int Machine, long Unit, long Offered, int Machines)
    {
        public long Weigh(long load) => load / Unit * Machines;
    }
}
