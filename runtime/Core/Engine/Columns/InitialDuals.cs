using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Columns;

/// <summary>The best layout's cells as columns, and duals under which each of them has a reduced profit of 0.</summary>
internal static class InitialDuals
{
    public static WarmStart From(RouteTable table, Solution best)
    {
        var (reduced, gains, rows) = (table.Reduced, table.Gains, RowLayout.Of(table.Reduced));
        var state = new GainState(reduced, best.CellCount);
        state.Reset(best.CellOf, gains);
        var (machineShare, partShare) = (Tuning.Pricing.MachineShare, 1 - Tuning.Pricing.MachineShare);
        var duals = new double[Lanes.Pad(rows.Count)];
        var (copies, families) = (new int[best.CellCount][], new int[best.CellCount]);
        for (int part = 0; part < reduced.PartCount; part++)
        {
            var (c, cell) = (reduced.ClassOfPart[part], state.CellOfPart(part));
            var (kind, route) = (reduced.Classes[c], reduced.Routes[state.RouteOfPart(part)]);
            (copies[cell] ??= new int[rows.Classes])[c]++;
            families[cell]++;
            double gain = (-kind.Weight * gains.Length * route.Length) - (partShare * gains.Size * state.Load[cell]);
            foreach (var (group, count) in route.Groups)
            {
                double hits = best.CellOf[group] == cell ? kind.Weight * gains.Hit * count : 0;
                duals[group] += machineShare * hits;
                gain += partShare * hits;
            }

            duals[rows.Groups + c] += gain / kind.Copies;
        }

        var pricing = new PricingProblem(table, Restrictions.Of(reduced));
        List<Column> columns = [];
        for (int cell = 0; cell < best.CellCount; cell++)
        {
            var trial = new TrialCell(pricing);
            for (int group = -1; (group = Array.IndexOf(best.CellOf, cell, group + 1)) >= 0;)
            {
                trial.Flip(group);
                duals[group] -= machineShare * gains.Size * reduced.Sizes[group] * families[cell];
            }

            columns.Add(pricing.ColumnOf(trial.Has, trial.Hits, copies[cell] ?? new int[rows.Classes]));
        }

        return new(columns, [], duals);
    }
}
