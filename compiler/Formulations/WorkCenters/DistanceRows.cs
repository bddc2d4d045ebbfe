using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>
/// Keeps a layout away from an earlier one under every matching of their cells. If earlier cell a becomes cell k, then
/// stay(a,k) = Σᵢ min(earlier(i,a), n(i,k)) machines stay. By the dual of the matching problem, the most that can stay is
/// the least Σ u(a) + Σ v(k) with u(a) + v(k) ≥ stay(a,k). So it is enough that some u and v have a small sum.
/// </summary>
internal sealed class DistanceRows(Problem problem, OpenCells cells, MachineCounts machines, LinearModelBuilder model)
{
    public void Add(DistanceRule rule, int number)
    {
        var (from, names) = (rule.From, problem.Instance.Machines);

        // min(c, n) is the sum of the first c of the binaries "n is at least 1", "n is at least 2", and so on.
        List<(int Machine, int Level)> levels =
        [
            .. from.CellsOf.SelectMany(
                (of, i) => Enumerable.Range(1, of.Max(a => from.CountIn(a, i))).Select(level => (i, level))),
        ];
        var labels = Labels.Of(levels, level => $"{names[level.Machine]}, {level.Level}");
        var reaches = model.Binaries($"reach{number}", labels, cells.Names);
        model.Rows($"level{number}", rule.Span, labels, cells.Names, (index, k) =>
        {
            var (i, level) = levels[index];
            model.Term(machines.Count[i, k]);
            model.Term(reaches[index, k], -Math.Max(0, machines.MostInOneCell[i] - level + 1));
            model.AtMost(level - 1);
        });

        var earlier = Labels.Numbers(1, from.CellCount);
        var u = model.Integers($"u{number}", from.MachineCount, earlier);
        var v = model.Integers($"v{number}", from.MachineCount, cells.Names);
        model.Rows($"match{number}", rule.Span, earlier, cells.Names, (a, k) =>
        {
            model.Terms([u[a], v[k]]);
            var reached = levels.Index().Where(level => level.Item.Level <= from.CountIn(a, level.Item.Machine));
            model.Terms(reached.Select(level => reaches[level.Index, k]), -1);
            model.AtLeast(0);
        });

        var boughtAgain = AddBoughtAgain(rule, number);
        model.BeginRows($"distance{number}", rule.Span);
        model.Terms([.. u.Indexes, .. v.Indexes]);
        model.Terms(boughtAgain.Indexes, -1);
        model.AtMost(problem.Instance.OwnedMachines - rule.Relocations);
    }

    /// <summary>A machine that both layouts buy can be relocated like an owned one. Each has a binary.</summary>
    private ColumnBlock AddBoughtAgain(DistanceRule rule, int number)
    {
        List<(int Machine, int Level)> purchases =
        [
            .. from i in Enumerable.Range(0, problem.MachineCount)
               from level in Enumerable.Range(1, Math.Max(0, rule.From.CellsOf[i].Length - problem.Instance.CenterOf(i).Count))
               select (i, level),
        ];
        var labels = Labels.Of(purchases, purchase => $"{problem.Instance.Machines[purchase.Machine]}, {purchase.Level}");
        var again = model.Binaries($"again{number}", labels);
        model.Rows($"rebuy{number}", rule.Span, labels, index =>
        {
            model.Term(again[index], purchases[index].Level);
            model.Terms(machines.Bought(purchases[index].Machine), -1);
            model.AtMost(0);
        });
        return again;
    }
}
